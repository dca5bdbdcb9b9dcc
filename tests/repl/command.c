/* The real program, by file and pipe. */
#include <criterion/criterion.h>

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "tests/support/scratch.h"
#include "tests/support/session.h"

TestSuite(command, .init = scratch_enter, .fini = scratch_leave, .timeout = 300);

/* `command` is for sh, where fds is the program under test. Standard error must contain `errors`,
 * or be empty if that is. */
static void expect(const char *command, int status, const char *output, const char *errors)
{
    Text line = {0};
    text_printf(&line,
                "mkdir -p bin; ln -sf \"$FDS_PROGRAM\" bin/fds; PATH=$PWD/bin:$PATH\n"
                "export LC_ALL=C.UTF-8; { %s\n} >stdout 2>stderr </dev/null",
                command);
    const int result = system(line.bytes);
    text_clear(&line);
    const char *const written = contents_of("stderr");
    cr_expect(WIFEXITED(result) && WEXITSTATUS(result) == status, "%s: status %d\n%s", command,
              WEXITSTATUS(result), written);
    cr_expect(*errors ? strstr(written, errors) != NULL : !*written, "%s: errors\n%s", command,
              written);
    const char *const shown = contents_of("stdout");
    cr_expect(!strcmp(shown, output), "%s: output\n%.2000s", command, shown);
}

Test(command, runs_files_code_and_input_in_order)
{
    write_string("my é.fds", "#!/usr/bin/env fds\nv = 2\nv");
    expect("echo 'v + 2' | fds -e '1' 'my é.fds' -e 'v + 1' -", 0, "1\n2\n3\n4\n", "");
    expect("echo 'severi(4, 2)' | fds", 0, "225\n", "");
    expect("chmod +x my*; ./my*; fds '~/my é.fds'", 0, "2\n2\n", "");
    expect("echo 5 >./-i; fds -- -i", 0, "5\n", "");
    expect("fds -e '1; quit; 2' -e 3", 0, "1\n", "");
    expect("fds", 0, "", "");
    expect("fds -e '1; export(2, \"out.txt\"); 3' >out.txt; cat out.txt", 0, "1\n2\n3\n", "");
    expect(
        "fds -e 'N(d) = d + nodepoly(1); N(1); N(2)' 2>&1 | grep -c 'warning: the parameter d of N'",
        0, "1\n", "");
    expect("fds -e 'time(1)'", 0, "1\n", "time: 0.");
}

Test(command, stops_at_the_first_error_with_status_1)
{
    write_string("bad.fds", "print(1)\n  assert(2 == 3)\nprint(4)\n");
    expect("fds bad.fds -e 5", 1, "1\n", "bad.fds:2:10: error: assertion failed\n");
    expect("echo '2k' | fds", 1, "", "<stdin>:1:2: error: multiplication");
    expect("fds -e 'load(\"none.fds\")'", 1, "", "cannot read none.fds: No such file");
}

Test(command, gives_status_2_for_wrong_usage_or_an_unreadable_script)
{
    expect("fds none.fds", 2, "", "fds: error: cannot read none.fds: No such file");
    expect("fds bin", 2, "", "cannot read bin: it is a directory");
    expect("fds bin/fds", 2, "", "it is a binary file");
    expect("fds --colour=never", 2, "", "unknown option --colour; did you mean --color?");
    expect("fds -e", 2, "", "-e takes code");
    expect("fds --color=red", 2, "", "auto, always or never");
    expect("fds --threads=0", 2, "", "a number from 1 to 256");
    expect("fds --memory=lots", 2, "", "a size");
    expect("fds --echo=1", 2, "", "takes no value");
    expect("fds --version | cut -c1-4; fds --help | head -n 1", 0,
           "fds \nUsage: fds [OPTION]... [FILE]...\n", "");
}

Test(command, echoes_a_transcript)
{
    write_string("t.fds", "# skipped\nv = 2; v^2 # kept\nfor i in [1] {\n  i\n}\n");
    expect("fds --echo t.fds", 0,
           "fds> v = 2\nfds> v^2 # kept\n4\nfds> for i in [1] {\n ...   i\n ... }\n1\n", "");
}

Test(command, goes_on_after_errors_with_i)
{
    expect("printf 'v +\\n1\\n1/0\\nv\\n' | fds -qi -e 'v = 2'", 1, "3\n2\n", "division by zero");
    expect("echo v | fds -i -e 'v = 2'", 0, "2\n", "");
}

Test(command, chooses_colour_and_alphabet)
{
    expect("fds -e 'templates(1)' | grep -c δ", 0, "1\n", "");
    expect(
        "{ fds --ascii -e 'templates(1)'; LC_ALL=C fds -e 'templates(1)'; } | LC_ALL=C tr -d ' -~\\n'",
        0, "", "");
    expect("fds --color=always -e 1/0", 1, "", "\033[1;31merror:");
    expect(
        "for l in C POSIX de_DE.UTF-8 tr_TR; do LC_ALL=$l fds -e 'δ = 1.5; print(δ², \"é\")'; done",
        0, "9/4 é\n9/4 é\n9/4 é\n9/4 é\n", "");
}

Test(command, ends_quietly_on_a_closed_pipe_and_loudly_on_a_full_disk)
{
    expect("fds -e 'while true { 1 }' | head -n 1", 0, "1\n", "");
    expect("fds -e 1 >/dev/full", 1, "", "cannot write to standard output: No space left");
    expect("fds --help >/dev/full", 1, "", "cannot write to standard output");
    expect("fds -e 1 >&-", 1, "", "cannot write to standard output");
    expect("fds -e 'v = 1; save(\"/dev/full\")'", 1, "", "cannot write /dev/full: No space left");
    expect(
        "echo old >t.csv; (ulimit -f 1; fds -e 'export(templates(5), \"t.csv\")'); cat t.csv; ls -A | grep -c fds-",
        1, "old\n0\n", "File too large");
}

/* Each runs for minutes if it is left alone. */
Test(command, dies_by_sigint_when_a_script_is_interrupted)
{
    static const char *const endless[] = {
        "while true { }",
        "factor(x^30030 - 1)",
        "nodepoly(22, method=\"templates\")",
        "[j for i in 1..10^7 for j in 1..10^7 if false]",
    };
    for (size_t i = 0; i < COUNT_OF(endless); i++) {
        char command[200];
        snprintf(command, sizeof command, "timeout --preserve-status -k 20 -s INT 1 fds -e '%s'",
                 endless[i]);
        expect(command, 130, "", "interrupted");
    }
}

static const char hungry[] = "kept = 7\n"
                             "L = []; while true { L = L + [2^10000 + len(L)] }\n"
                             "clear(L)\n"
                             "L = 1..10^7\n"
                             "s = \"a\"; while true { s = s + s }\n"
                             "clear(s)\n"
                             "(d + k + 1)^600\n"
                             "nodepoly(70)\n"
                             "len(templates(11))\n"
                             "kept + nodepoly(3)(4)\n";

Test(command, outlives_running_out_of_memory)
{
    write_string("hungry.fds", hungry);
    expect("fds -i --memory=30M <hungry.fds", 1, "682\n", "out of memory: --memory allows 30 MB");
    /* ASan sets terabytes of address space aside. */
#if !defined(__SANITIZE_ADDRESS__)
    expect("ulimit -v 120000; fds -i <hungry.fds", 1, "682\n", "out of memory: ulimit -v allows");
#endif
}

Test(command, outlives_a_small_stack)
{
    expect("ulimit -s 512; fds -e 'f(i) = 1 + (((f(i)))); f(1)'", 1, "", "too deep for the stack");
}
