# fds, the floor diagram shell. "make help" lists the targets.

VERSION := $(shell sed -n 's/.*FDS_VERSION "\(.*\)"/\1/p' repl/version.h)

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
BUILD ?= build
PROGRAM ?= fds

# FLINT 2.9 has no pkg-config file, and that of 3.0 omits -lflint.
MATH_LIBS ?= -lflint -lgmp
TERMINAL_LIBS ?= -lreadline -lncursesw
TEST_LIBS ?= -lcriterion -lutil

# gcc 12 misjudges the size of FLINT's one-element array types.
WARNINGS = -Wall -Wextra -Wno-stringop-overflow -Wno-stringop-overread -Wno-unknown-warning-option
STRICT_WARNINGS = -Werror -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef -Wvla
OWN_CPPFLAGS = -I. -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE
COMPILE = $(CC) -std=c11 -pthread $(OWN_CPPFLAGS) $(CPPFLAGS) $(WARNINGS) $(CFLAGS)
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)

sources = $(sort $(wildcard $(foreach folder,$(1),$(folder)/*.c $(folder)/*/*.c)))
objects = $(patsubst %.c,$(BUILD)/%.o,$(call sources,$(1)))

LIBRARY_OBJECTS = $(call objects,core lang)
REPL_OBJECTS = $(call objects,repl)
TEST_OBJECTS = $(call objects,tests/support tests/core tests/lang tests/repl)
ALL_SOURCES = $(call sources,core lang repl tests)
ALL_HEADERS = $(wildcard $(foreach folder,core lang repl tests,$(folder)/*.h $(folder)/*/*.h))

.PHONY: all deps run test manual install uninstall dist deb check-install bench fuzz \
	format check-format check-manual tidy strict sanitize races clean help
.DELETE_ON_ERROR:

all: $(PROGRAM) ## build ./fds

# "make deps GOAL..." installs what those goals need, and does so first, also under -j.
GOALS = $(filter-out deps,$(MAKECMDGOALS))
AFTER_DEPS = $(filter deps,$(MAKECMDGOALS))

deps: ## install the missing packages for the goals that follow, or for building and testing
	@CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' sh repl/packaging/deps.sh $(or $(GOALS),test)

$(PROGRAM): $(REPL_OBJECTS) $(LIBRARY_OBJECTS)
	$(LINK) -o $@ $^ $(TERMINAL_LIBS) $(MATH_LIBS) -lm $(LDLIBS)

$(BUILD)/%.o: %.c | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

run: $(PROGRAM) ## open the shell, or run ARGS=...
	@"$(abspath $(PROGRAM))" $(ARGS)

$(BUILD)/run-tests: $(TEST_OBJECTS) $(LIBRARY_OBJECTS)
	$(LINK) -o $@ $^ $(TEST_LIBS) $(MATH_LIBS) -lm $(LDLIBS)

test: $(PROGRAM) $(BUILD)/run-tests ## run the tests (ONLY='suite/*' picks some)
	FDS_PROGRAM="$(abspath $(PROGRAM))" $(BUILD)/run-tests $(if $(ONLY),--filter '$(ONLY)')

manual: $(BUILD)/run-tests ## write the table of builtins into man/fds.5
	FDS_REWRITE_MANUAL=1 $(BUILD)/run-tests --filter 'manual/has_the_current_reference'

# The program finds its lessons at ../share/fds/examples, so PREFIX is not compiled in.
ROOT = $(DESTDIR)$(PREFIX)
SECTIONS = 1 5 7

install: $(PROGRAM) ## install under DESTDIR and PREFIX
	install -d "$(ROOT)/bin" "$(ROOT)/share/fds/examples" "$(ROOT)/share/bash-completion/completions"
	install -m 755 $(PROGRAM) "$(ROOT)/bin/fds"
	install -m 644 examples/*.fds "$(ROOT)/share/fds/examples"
	install -m 644 repl/packaging/fds.bash "$(ROOT)/share/bash-completion/completions/fds"
	for n in $(SECTIONS); do install -d "$(ROOT)/share/man/man$$n" && \
		install -m 644 man/fds.$$n "$(ROOT)/share/man/man$$n" || exit; done

uninstall: ## remove what install put there
	rm -f "$(ROOT)/bin/fds" "$(ROOT)/share/bash-completion/completions/fds" \
		$(foreach n,$(SECTIONS),"$(ROOT)/share/man/man$(n)/fds.$(n)")
	rm -rf "$(ROOT)/share/fds"

dist: ## make the source tarball in build/
	rm -rf $(BUILD)/fds-$(VERSION)
	mkdir -p $(BUILD)/fds-$(VERSION)
	cp -R Makefile README.md .ci .clang-format .clang-tidy .gitignore repl core lang tests \
		examples man $(BUILD)/fds-$(VERSION)
	tar -czf $(BUILD)/fds-$(VERSION).tar.gz -C $(BUILD) fds-$(VERSION)
	rm -rf $(BUILD)/fds-$(VERSION)

deb: $(PROGRAM) ## make a Debian package in build/
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb/root PREFIX=/usr
	sh repl/packaging/deb.sh $(BUILD)/deb $(VERSION)

check-install: dist deb ## install from the tarball, the package and a clone, and run each copy
	MAKE='$(MAKE)' sh tests/install.sh $(BUILD) $(VERSION)

$(BUILD)/bench: $(call objects,tests/bench core) $(BUILD)/tests/support/textbook.o
	$(LINK) -o $@ $^ $(MATH_LIBS) -lm $(LDLIBS)

bench: $(PROGRAM) $(BUILD)/bench ## measure time and memory (FULL=1 adds nodepoly(70))
	@$(BUILD)/bench "$(abspath $(PROGRAM))" $(if $(FULL),--full)

FUZZ_SECONDS = 60
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all

$(BUILD)/fuzz-fds: $(call objects,tests/fuzz) $(LIBRARY_OBJECTS)
	$(LINK) -fsanitize=fuzzer -o $@ $^ $(MATH_LIBS) -lm $(LDLIBS)

fuzz: | $(AFTER_DEPS) ## fuzz the lexer, parser and evaluator (FUZZ_SECONDS=60)
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g -fsanitize=fuzzer-no-link $(SANITIZERS)' \
		$(BUILD)/fuzz/fuzz-fds
	sh tests/fuzz/run.sh $(BUILD)/fuzz $(FUZZ_SECONDS)

FILES = $(ALL_SOURCES) $(ALL_HEADERS)

format: | $(AFTER_DEPS) ## lay the code out (FILES=... picks some)
	clang-format -i $(FILES)

check-format: | $(AFTER_DEPS) ## fail if the code is not laid out
	clang-format --dry-run -Werror $(FILES)

check-manual: | $(AFTER_DEPS) ## lint the man pages
	mandoc -T lint $(addprefix man/fds.,$(SECTIONS))

tidy: $(addprefix tidy/,$(filter %.c,$(FILES))) ## run clang-tidy (FILES=... picks some)

tidy/%: | $(AFTER_DEPS)
	clang-tidy --quiet $* -- -std=c11 $(OWN_CPPFLAGS) $(CPPFLAGS)

strict: | $(AFTER_DEPS) ## build with strict warnings as errors
	$(MAKE) BUILD=$(BUILD)/strict WARNINGS='$(WARNINGS) $(STRICT_WARNINGS)' \
		$(patsubst $(BUILD)/%,$(BUILD)/strict/%,$(LIBRARY_OBJECTS) $(REPL_OBJECTS))

# A leak is found after its test has passed, so the reports go to files, of which there must be none.
REPORTS = $(abspath $(BUILD))/sanitize/reports

sanitize: | $(AFTER_DEPS) ## run the tests under ASan and UBSan
	rm -rf "$(REPORTS)" && mkdir -p "$(REPORTS)"
	ASAN_OPTIONS='log_path="$(REPORTS)/asan"' $(MAKE) BUILD=$(BUILD)/sanitize \
		PROGRAM=$(BUILD)/sanitize/fds CFLAGS='-O1 -g $(SANITIZERS)' test; status=$$?; \
		! grep -rh '' "$(REPORTS)" && exit $$status

races: | $(AFTER_DEPS) ## run the threaded code under TSan
	$(MAKE) BUILD=$(BUILD)/races PROGRAM=$(BUILD)/races/fds CFLAGS='-O1 -g -fsanitize=thread'
	sh tests/races.sh $(BUILD)/races/fds

clean: ## remove what was built
	rm -rf $(BUILD) $(PROGRAM)

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1	/p' Makefile | expand -t 15

-include $(patsubst %.c,$(BUILD)/%.d,$(ALL_SOURCES))
