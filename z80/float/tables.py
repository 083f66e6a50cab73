"""Derives tables.asm: python3 tables.py > tables.asm (needs mpmath)."""

from mpmath import mp, mpf, atan, atanh, chebyfit, cos, expm1, floor, frexp, ln, nint, nstr, pi, sin, sqrt

mp.prec = 1400
LONG_PI_BYTES = 145


def hex_bytes(number: int, length: int) -> list[str]:
    return [f"{byte:03X}h" for byte in number.to_bytes(length, "little")]


def wide(value: mpf) -> None:
    fraction, exponent = frexp(abs(value))
    mantissa = int(nint(fraction * 2**61))
    if mantissa == 2**61:
        mantissa, exponent = 2**60, exponent + 1
    sign = "080h" if value < 0 else "000h"
    fields = hex_bytes(mantissa, 8) + [sign] + hex_bytes((exponent - 1) % 65536, 2)
    print(f"        db      {','.join(fields)} ; {nstr(value, 10)}")


def constant(name: str, value: mpf) -> None:
    print(f"table_{name}:")
    wide(mpf(value))


def polynomial(name: str, what: str, function, low: mpf, high: mpf) -> None:
    """The shortest Chebyshev fit that is good to the last bit of a wide number."""
    with mp.workprec(200):
        for terms in range(2, 30):
            coefficients, error = chebyfit(function, [low, high], terms, error=True)
            if error < mpf(2) ** -60:
                break
    print(f"\n; {what}, for X from {nstr(mpf(low), 4)} to {nstr(high, 4)}; error {nstr(error, 2)}.")
    print(f"table_{name}:\n        db      {terms - 1}")
    for coefficient in coefficients:
        wide(coefficient)


def over_root(function):
    return lambda x: function(sqrt(x)) / sqrt(x) if x > 0 else function(mpf(2) ** -90) * 2**90


print("; Constants and polynomials, as wide numbers.  Written by tables.py.\n")
ln_2_high = floor(ln(2) * 2**40) / 2**40
constant("one", 1)
constant("ten", 10)
constant("half_pi", pi / 2)
constant("ln_2", ln(2))
constant("ln_2_high", ln_2_high)
constant("ln_2_low", ln(2) - ln_2_high)
constant("log2_e", 1 / ln(2))
constant("log10_e", 1 / ln(10))

polynomial("exp", "(e^X-1)/X", lambda x: expm1(x) / x if x else mpf(1), mpf("-0.347"), mpf("0.347"))
polynomial("log", "2 atanh(Z)/Z with X = Z^2", over_root(lambda z: 2 * atanh(z)), 0, (mpf(7) / 39) ** 2)
polynomial("sin", "sin(Z)/Z with X = Z^2", over_root(sin), 0, (pi / 4) ** 2)
polynomial("cos", "cos Z with X = Z^2", lambda x: cos(sqrt(abs(x))), 0, (pi / 4) ** 2)
polynomial("atan", "atan(Z)/Z with X = Z^2", over_root(atan), 0, mpf("0.36"))

print("\n; A very long mantissa of pi/2, low byte first.")
long_pi = hex_bytes(int(pi / 2 * 2 ** (8 * LONG_PI_BYTES - 4)), LONG_PI_BYTES)
for start in range(0, LONG_PI_BYTES - 1, 12):
    print(f"        db      {','.join(long_pi[start:start + 12])}")
print(f"table_long_half_pi_top:\n        db      {long_pi[-1]}")
