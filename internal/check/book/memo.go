package book

import "sync"

// memo is a cache with one place for each hash. It grows with its misses, up
// to a bound, and a collision only costs the work again. It is written only
// while the inputs are read.
type memo[T comparable] struct {
	slots  []memoSlot[T]
	misses int
}

type memoSlot[T comparable] struct {
	hash   uint64
	answer T
}

func (m *memo[T]) find(hash uint64) *T {
	if len(m.slots) > 0 {
		if s := &m.slots[hash&uint64(len(m.slots)-1)]; s.hash == hash {
			return &s.answer
		}
	}
	return nil
}

func (m *memo[T]) keep(hash uint64, answer T) T {
	const smallest, largest = 1 << 8, 1 << 17
	m.misses++
	if m.misses > len(m.slots)/8 && len(m.slots) < largest {
		old := m.slots
		m.slots = make([]memoSlot[T], max(2*len(old), smallest))
		for _, s := range old {
			m.slots[s.hash&uint64(len(m.slots)-1)] = s
		}
	}
	m.slots[hash&uint64(len(m.slots)-1)] = memoSlot[T]{hash, answer}
	return answer
}

// cache holds answers that are worked out once the book is made. Unlike a memo,
// it may be asked from several goroutines.
type cache[K comparable, V any] struct{ answers sync.Map }

func (c *cache[K, V]) get(key K, work func() V) V {
	answer, known := c.answers.Load(key)
	if !known {
		answer, _ = c.answers.LoadOrStore(key, work())
	}
	return answer.(V)
}
