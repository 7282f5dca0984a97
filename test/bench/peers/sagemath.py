"""Times SageMath on one problem, read as JSON from standard input, and prints the time and the answer as JSON."""
import json
import sys
from time import perf_counter

from sage.all import GF, Integer, codes, vector


def timed(work):
    start = perf_counter()
    result = work()
    return perf_counter() - start, result


def field_of(spec):
    """The field, and the maps from and to the integer form of its elements."""
    order = Integer(spec["order"])
    if order.is_prime():
        return GF(order), GF(order), int
    F = GF(order, "a", modulus=GF(2)["t"](Integer(spec["modulus"]).digits(2)))
    return F, F.fetch_int, lambda element: int(element.integer_representation())


def decode(field, points, k, radius, received):
    F, element, integer = field_of(field)
    points = [element(a) for a in points]

    def build(points, k, radius):
        return codes.decoders.GRSGuruswamiSudanDecoder(codes.GeneralizedReedSolomonCode(points, k), tau=radius)

    word = vector(F, [element(c) for c in received])
    build(points[:16], 4, 8).decode_to_code(word[:16])  # the warm-up
    built, decoder = timed(lambda: build(points, k, radius))
    seconds, found = timed(lambda: decoder.decode_to_code(word))
    return {"seconds": seconds, "build": built, "list": [[integer(c) for c in codeword] for codeword in found]}


def roots(field, rows, precision):
    F, element, integer = field_of(field)
    R = F["x"]
    S = R["y"]
    Q = S([R([element(c) for c in row]) for row in rows])
    R._alekhnovich(S([-1 - R.gen(), 0, 1]), 16, precision=16, dc_threshold=0)  # the warm-up
    seconds, found = timed(lambda: R._alekhnovich(Q, precision, precision=precision, dc_threshold=0))
    return {"seconds": seconds, "prefixes": sorted([integer(f[i]) for i in range(terms)] for f, terms in found)}


print(json.dumps({"decode": decode, "roots": roots}[sys.argv[1]](**json.load(sys.stdin))))
