#include "io.h"
int *start[1000], count[1000], letters[3000];
int same(int *a, int *b)
{
    while (*a == *b) {
        if (*a == 0) return 1;
        a++; b++;
    }
    return 0;
}
int main(void)
{
    int n, c, k, b, *s, *e, *p;
    n = 0; s = e = letters;
    while ((c = key()) != 26) {
        if (c > 64 && c < 91) c += 32;
        if (c > 96 && c < 123) *e++ = c;
        else if (e > s) {
            *e = 0;
            for (k = 0; k < n && !same(start[k], s); k++) ;
            if (k == n) { start[n++] = s; s = e + 1; }
            count[k]++;
            e = s;
        }
    }
    b = 0;
    for (k = 1; k < n; k++) if (count[k] > count[b]) b = k;
    number(n); put(' ');
    for (p = start[b]; *p > 0; p++) put(*p);
    put(' '); number(count[b]); line(); return 0;
}
