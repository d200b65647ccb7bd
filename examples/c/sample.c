#include <stdio.h>
#define HALF(x) ((x) \
    * 0x.8p0)

/* Longest match: a+++b is a ++ + b. */
int main(void) { // digraphs work too: <% %>
    unsigned long größe = 1'000UL, b = 017;
    größe <<= größe+++b < 2.5e-3f;
    return printf(u8"%c\"\n", L'\'');
}
