#include "io.h"
int thing[7];
void exchange(int *a, int *b) { int t; t = *a; *a = *b; *b = t; }
int deranged(int n)
{
    int i;
    for (i = 0; i < n; i++) if (thing[i] == i) return 0;
    return 1;
}
int permute(int k, int n)
{
    int c, i;
    if (k == n) return deranged(n);
    c = 0;
    for (i = k; i < n; i++) {
        exchange(&thing[k], &thing[i]);
        c += permute(k + 1, n);
        exchange(&thing[k], &thing[i]);
    }
    return c;
}
int main(void)
{
    int i;
    for (i = 0; i < 7; i++) thing[i] = i;
    number(permute(0, 7)); line(); return 0;
}
