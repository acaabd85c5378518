// Package heap readies Go's heap for a program that runs briefly and keeps most
// of what it allocates. It imports little, so it runs before the packages that
// allocate as they start.
package heap

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"syscall"
)

func init() {
	preferHugePages()
	if _, chosen := syscall.Getenv("GOGC"); !chosen {
		pace(0)
	}
}

// pace sets the next collection, and does so again after it. The heap may always grow
// to a floor, so that a small check ends with no collection and a middling one has few.
// A heap that is larger stays within 30 per cent of what it needs.
func pace(live uint64) {
	const (
		floor    = 72 << 20
		smallest = 4 << 20 // Go takes any heap to be at least this large.
	)
	debug.SetGCPercent(max(int(100*floor/max(live, smallest))-100, 30))
	runtime.AddCleanup(new([64]byte), func(struct{}) { pace(liveBytes()) }, struct{}{})
}

func liveBytes() uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
