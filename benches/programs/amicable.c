#include "io.h"
int divisors(int n)
{
    int s, d, q;
    s = 1;
    for (d = 2; d * d <= n; d++)
        if (n % d == 0) {
            s += d;
            q = n / d;
            if (q > d) s += q;
        }
    return s;
}
int main(void)
{
    int a, b;
    for (a = 2; a < 1300; a++) {
        b = divisors(a);
        if (b > a && divisors(b) == a) { number(a); put(' '); number(b); line(); }
    }
    return 0;
}
