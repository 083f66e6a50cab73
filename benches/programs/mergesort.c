#include "io.h"
int v[300], merged[300];
int sort(int l, int h)
{
    int m, c, i, j, k;
    if (h - l < 2) return 0;
    m = (l + h) / 2;
    c = sort(l, m);
    c += sort(m, h);
    i = l; j = m;
    for (k = l; k < h; k++)
        if (j == h || (i != m && v[i] <= v[j])) merged[k] = v[i++];
        else { merged[k] = v[j++]; c += m - i; }
    for (k = l; k < h; k++) v[k] = merged[k];
    return c;
}
int main(void)
{
    int x, r, i;
    x = 9;
    for (r = 0; r < 4; r++) {
        for (i = 0; i < 300; i++) { x = (x * 19 + 3) % 1699; v[i] = x; }
        number(sort(0, 300)); put(' ');
    }
    line(); return 0;
}
