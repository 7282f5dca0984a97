// Times libfec's decoding of Reed-Solomon codes of length 255.
// Reads: the field's modulus, the first root, k, errors, count, and then that many pairs of a sent and a received word.
// A modulus of 0 selects decode_rs_8, the routine for the CCSDS code alone.
// Prints: the seconds for one word, and the seconds to build the decoder.
extern "C" {
#include <fec.h>
}
#include <array>
#include "timing.h"

int main() {
  keep_freed_memory();
  long modulus = read_number(), first_root = read_number(), k = read_number();
  long errors = read_number(), count = read_number();
  using Word = std::array<unsigned char, 255>;
  std::vector<Word> words(2 * count);
  for (auto &word : words)
    for (auto &symbol : word) symbol = read_number();

  void *codec = nullptr;
  double build = timed([&] {
    if (modulus) codec = init_rs_char(8, modulus, first_root, 1, 255 - k, 0);
  });
  require(codec || !modulus, "libfec refused the code");
  Word word;
  int corrected = 0;
  double seconds = time_per_call(
      count,
      [&](long i) {
        word = words[2 * i + 1];
        corrected = codec ? decode_rs_char(codec, word.data(), nullptr, 0) : decode_rs_8(word.data(), nullptr, 0, 0);
      },
      [&](long i) { require(corrected == errors && word == words[2 * i], "libfec's answer is not the sent word"); });
  std::printf("%.9g %.9g", seconds, build);
}
