#include "io.h"
int table[500];
int find(int k, int n)
{
    int l, h, m, v;
    l = 0; h = n - 1;
    while (l <= h) {
        m = (l + h) / 2;
        v = table[m];
        if (v == k) return m;
        if (v < k) l = m + 1; else h = m - 1;
    }
    return -1;
}
int main(void)
{
    int v, i, f, s, k, p;
    v = 0;
    for (i = 0; i < 500; i++) { v += i % 7 + 1; table[i] = v; }
    f = s = 0;
    for (k = 0; k < 2000; k++) {
        p = find(k, 500);
        if (p >= 0) { f++; s = (s + p) % 9973; }
    }
    number(f); put(' '); number(s); line(); return 0;
}
