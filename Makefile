# fds, the floor diagram shell. "make help" lists the targets.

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

.PHONY: all test unit format check-format tidy strict sanitize clean
.DELETE_ON_ERROR:

all: $(PROGRAM) ## build ./fds

$(PROGRAM): $(REPL_OBJECTS) $(LIBRARY_OBJECTS)
	$(LINK) -o $@ $^ $(TERMINAL_LIBS) $(MATH_LIBS) -lm $(LDLIBS)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(BUILD)/run-tests: $(TEST_OBJECTS) $(LIBRARY_OBJECTS)
	$(LINK) -o $@ $^ $(TEST_LIBS) $(MATH_LIBS) -lm $(LDLIBS)

test: $(if $(REPL_OBJECTS),$(PROGRAM)) $(BUILD)/run-tests ## run the tests (ONLY='suite/*' picks some)
	FDS_PROGRAM="$(abspath $(PROGRAM))" $(BUILD)/run-tests $(if $(ONLY),--filter '$(ONLY)')

FILES = $(ALL_SOURCES) $(ALL_HEADERS)

format: ## lay the code out (FILES=... picks some)
	clang-format -i $(FILES)

check-format: ## fail if the code is not laid out
	clang-format --dry-run -Werror $(FILES)

tidy: $(addprefix tidy/,$(filter %.c,$(FILES))) ## run clang-tidy (FILES=... picks some)

tidy/%:
	clang-tidy --quiet $* -- -std=c11 $(OWN_CPPFLAGS) $(CPPFLAGS)

strict: ## build with strict warnings as errors
	$(MAKE) BUILD=$(BUILD)/strict WARNINGS='$(WARNINGS) $(STRICT_WARNINGS)' \
		$(patsubst $(BUILD)/%,$(BUILD)/strict/%,$(LIBRARY_OBJECTS) $(REPL_OBJECTS))

sanitize: ## run the tests under ASan and UBSan
	$(MAKE) BUILD=$(BUILD)/sanitize PROGRAM=$(BUILD)/sanitize/fds \
		CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all' test

clean: ## remove what was built
	rm -rf $(BUILD) $(PROGRAM)

-include $(patsubst %.c,$(BUILD)/%.d,$(ALL_SOURCES))
