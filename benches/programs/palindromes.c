#include "io.h"
int text[5000];
int grow(int l, int r, int n)
{
    int k;
    k = 0;
    while (l >= 0 && r < n && text[l] == text[r]) { k++; l--; r++; }
    return k;
}
int main(void)
{
    int n, c, t, b, s, i, e, r, l;
    n = 0;
    while ((c = key()) != 26)
        if (c >= 'a' && c <= 'z') text[n++] = c;
    t = b = s = 0;
    for (i = 0; i < n; i++)
        for (e = 0; e < 2; e++) {
            r = grow(i, i + e, n);
            t += r;
            l = r * 2 - 1 + e;
            if (l > b) { b = l; s = i - r + 1; }
        }
    number(t); put(' ');
    for (i = 0; i < b; i++) put(text[s + i]);
    line(); return 0;
}
