package hugepages

import (
	"runtime"
	"syscall"
)

// hugeBytes is how much of the heap may have huge pages. A page takes no memory until it is used.
const hugeBytes = 48 << 20

// Go maps its heap as it grows, and advice holds only for what is mapped. So the
// heap is made to grow now, before gRPC and the others allocate in their own init.
func init() {
	_ = syscall.Madvise(make([]byte, hugeBytes), syscall.MADV_HUGEPAGE) // a kernel without them is only slower
	runtime.GC()
}
