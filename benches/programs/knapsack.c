#include "io.h"
int weight[40], value[40], best[501];
int main(void)
{
    int n, c, x, i, j, w, v, t;
    n = 40; c = 500; x = 11;
    for (i = 0; i < n; i++) {
        x = (x * 23 + 9) % 1201; weight[i] = x % 45 + 5;
        x = (x * 23 + 9) % 1201; value[i] = x % 90 + 10;
    }
    for (i = 0; i < n; i++) {
        w = weight[i]; v = value[i];
        for (j = c; j >= w; j--) {
            t = best[j - w] + v;
            if (t > best[j]) best[j] = t;
        }
    }
    number(best[c]); line(); return 0;
}
