#include "lang/picture/role.h"

Role role_series(int index)
{
    return (Role)(ROLE_SERIES + index % (ROLE_COUNT - ROLE_SERIES));
}

Look role_look(Role role)
{
    static const Look looks[ROLE_COUNT] = {
        [ROLE_PLAIN] = {.ink = INK_DEFAULT},
        [ROLE_FAINT] = {.ink = INK_DEFAULT, .dim = true},
        [ROLE_HEADING] = {.ink = INK_DEFAULT, .bold = true},
        [ROLE_WEIGHT] = {.ink = INK_MAGENTA, .bold = true},
        [ROLE_MARK] = {.ink = INK_CYAN},
        [ROLE_GOOD] = {.ink = INK_GREEN},
        [ROLE_BAD] = {.ink = INK_RED},
        [ROLE_SELECTED] = {.ink = INK_DEFAULT, .bold = true, .reverse = true},
        [ROLE_SERIES] = {.ink = INK_CYAN, .bold = true},
        {.ink = INK_MAGENTA, .bold = true},
        {.ink = INK_GREEN, .bold = true},
        {.ink = INK_YELLOW, .bold = true},
        {.ink = INK_BLUE, .bold = true},
        {.ink = INK_RED, .bold = true},
    };
    return looks[role];
}
