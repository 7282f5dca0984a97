// Times NTL's polynomial products.
// Reads: order, modulus (0 for a prime field), length, count, and then that many pairs of factors.
// Prints: the seconds for one product, and a hash of each product.
#include <NTL/GF2EX.h>
#include <NTL/lzz_pX.h>
#include <cstdint>
#include "timing.h"
using namespace NTL;

static GF2X binary_polynomial(long bits) {
  GF2X f;
  for (long i = 0; bits >> i; i++) SetCoeff(f, i, bits >> i & 1);
  return f;
}

static void assign(zz_p &element, long value) { conv(element, value); }
static void assign(GF2E &element, long value) { conv(element, binary_polynomial(value)); }

static long integer_form(const zz_p &element) { return rep(element); }
static long integer_form(const GF2E &element) { return IsZero(element) ? 0 : rep(element).xrep[0]; }

template <class Polynomial> void run(long length, long count) {
  std::vector<Polynomial> factors(2 * count), products(count);
  for (auto &f : factors) {
    f.SetLength(length);
    for (long i = 0; i < length; i++) assign(f[i], read_number());
    f.normalize();
  }
  for (long i = 0; i < count; i++) mul(products[i], factors[2 * i], factors[2 * i + 1]);
  Polynomial product;
  double seconds = time_per_call(
      count, [&](long i) { mul(product, factors[2 * i], factors[2 * i + 1]); },
      [&](long i) { require(product == products[i], "NTL's product changed"); });
  std::printf("%.9g", seconds);
  for (auto &f : products) {
    uint32_t hash = 0;
    for (long i = 0; i <= deg(f); i++) hash = hash * 1000003u + uint32_t(integer_form(f[i]));
    std::printf(" %u", hash);
  }
}

int main() {
  keep_freed_memory();
  long order = read_number(), modulus = read_number(), length = read_number(), count = read_number();
  if (modulus) {
    GF2E::init(binary_polynomial(modulus));
    run<GF2EX>(length, count);
  } else {
    // With enough roots of unity, NTL can transform modulo the prime itself.
    if ((order - 1) % (2 * length) == 0) zz_p::UserFFTInit(order);
    else zz_p::init(order);
    run<zz_pX>(length, count);
  }
}
