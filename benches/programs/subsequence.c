#include "io.h"
int a[61], b[61], table[61][61];
int larger(int x, int y) { return x > y ? x : y; }
int main(void)
{
    int n, x, i, j;
    n = 60; x = 5;
    for (i = 1; i <= n; i++) {
        x = (x * 29 + 11) % 1021; a[i] = x % 4 + 'a';
        x = (x * 29 + 11) % 1021; b[i] = x % 4 + 'a';
    }
    for (i = 1; i <= n; i++)
        for (j = 1; j <= n; j++)
            if (a[i] == b[j]) table[i][j] = table[i - 1][j - 1] + 1;
            else table[i][j] = larger(table[i - 1][j], table[i][j - 1]);
    number(table[n][n]); line(); return 0;
}
