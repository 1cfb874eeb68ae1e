// libstdc++'s sorts on the paper's three element types.

#include <algorithm>
#include <cstddef>
#include <cstdint>

#ifndef __GLIBCXX__
#error "these peers are labelled libstdc++, and this is another standard library"
#endif

namespace {

// Mirrors `Algorithm` in lib.rs.
enum class Algorithm : std::uint8_t { Sort, StableSort, PartialSort };

// Mirrors the test kit's `Record44`.
struct Record {
  std::uint32_t key;
  std::uint32_t payload[10];
};

std::uint32_t key(std::uint32_t integer) { return integer; }
std::uint32_t key(const Record& record) { return record.key; }
std::uint32_t key(const Record* pointer) { return pointer->key; }

template <class T>
void run(Algorithm algorithm, T* first, std::size_t len) {
  T* last = first + len;
  auto is_less = [](const T& a, const T& b) { return key(a) < key(b); };
  switch (algorithm) {
    case Algorithm::Sort: return std::sort(first, last, is_less);
    case Algorithm::StableSort: return std::stable_sort(first, last, is_less);
    case Algorithm::PartialSort: return std::partial_sort(first, last, last, is_less);
  }
}

}  // namespace

extern "C" {
void libstdcxx_integers(Algorithm a, std::uint32_t* v, std::size_t len) noexcept { run(a, v, len); }
void libstdcxx_records(Algorithm a, Record* v, std::size_t len) noexcept { run(a, v, len); }
void libstdcxx_pointers(Algorithm a, Record** v, std::size_t len) noexcept { run(a, v, len); }
}
