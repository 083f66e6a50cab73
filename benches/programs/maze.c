#include "io.h"
int wall[1024], distance[1024], queue[1024];
int visit(int q, int d, int t)
{
    if (wall[q] == 0 && distance[q] == 0) { distance[q] = d; queue[t++] = q; }
    return t;
}
int way(int s, int g)
{
    int i, h, t, p, d;
    for (i = 0; i < 1024; i++) distance[i] = 0;
    distance[s] = 1; queue[0] = s; h = 0; t = 1;
    while (h < t) {
        p = queue[h++];
        d = distance[p] + 1;
        t = visit(p + 1, d, t); t = visit(p - 1, d, t);
        t = visit(p + 32, d, t); t = visit(p - 32, d, t);
    }
    return distance[g];
}
int main(void)
{
    int x, m, r, c;
    x = 3;
    for (m = 0; m < 6; m++) {
        for (r = 0; r < 32; r++)
            for (c = 0; c < 32; c++) {
                x = (x * 17 + 7) % 1879;
                wall[r * 32 + c] = r == 0 || r == 31 || c == 0 || c == 31 || x < 400;
            }
        wall[33] = wall[990] = 0;
        number(way(33, 990)); put(' ');
    }
    line(); return 0;
}
