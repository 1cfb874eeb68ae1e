// Highway's vqsort, on the best instruction set that it finds at run time.

#include <hwy/contrib/sort/vqsort.h>

#include <cstddef>
#include <cstdint>

namespace {

template <class T>
void run(T* first, std::size_t len) {
  static thread_local const hwy::Sorter sorter;
  sorter(first, len, hwy::SortAscending());
}

}  // namespace

extern "C" {
void vqsort_u32(std::uint32_t* v, std::size_t len) noexcept { run(v, len); }
void vqsort_u64(std::uint64_t* v, std::size_t len) noexcept { run(v, len); }
}
