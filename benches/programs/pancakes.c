#include "io.h"
int order[8], copy[8];
void reverse(int *a, int *b)
{
    int t;
    while (a < b) { t = *a; *a = *b; *b = t; a++; b--; }
}
int next(int n)
{
    int i, j, t;
    i = n - 1;
    while (i > 0 && order[i] > order[i + 1]) i--;
    if (i == 0) return 0;
    j = n;
    while (order[j] < order[i]) j--;
    t = order[i]; order[i] = order[j]; order[j] = t;
    reverse(&order[i + 1], &order[n]);
    return 1;
}
int main(void)
{
    int n, i, m, s, f;
    n = 7;
    for (i = 1; i <= n; i++) order[i] = i;
    m = s = 0;
    do {
        for (i = 1; i <= n; i++) copy[i] = order[i];
        for (f = 0; copy[1] > 1; f++) reverse(&copy[1], &copy[copy[1]]);
        if (f > m) m = f;
        s += f;
    } while (next(n));
    number(m); put(' '); number(s); line(); return 0;
}
