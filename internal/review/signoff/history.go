package signoff

import "slices"

// history is how a ledger's entries name those before them. Two branches that
// were merged name different ones, so it is a graph and not a chain.
type history struct {
	ends   []string // the hashes of the whole entries that no other names
	breaks []gap
	later  map[string][]string // for each hash, those of the entries that name it in any way
}

// gap is an entry that names one which is gone, or is no longer as it was.
type gap struct {
	witness *Entry
	since   map[string]bool // the hashes of the witness, and of all that were made after it
}

func traceHistory(entries []Entry) (h history) {
	var whole []*Entry
	present, next := map[string]bool{}, map[string][]string{}
	h.later = map[string][]string{}
	for i := range entries {
		e := &entries[i]
		for _, earlier := range slices.Concat(e.After, []string{e.Follows}) {
			h.later[earlier] = append(h.later[earlier], e.SHA256)
		}
		if e.SHA256 == e.hash() && !present[e.SHA256] {
			whole, present[e.SHA256] = append(whole, e), true
			for _, earlier := range e.After {
				next[earlier] = append(next[earlier], e.SHA256)
			}
		}
	}
	for _, e := range whole {
		if next[e.SHA256] == nil {
			h.ends = append(h.ends, e.SHA256)
		}
		if slices.ContainsFunc(e.After, func(earlier string) bool { return !present[earlier] }) {
			h.breaks = append(h.breaks, gap{e, reach(next, e.SHA256)})
		}
	}
	return h
}

func reach(next map[string][]string, from string) map[string]bool {
	reached := map[string]bool{}
	for queue := []string{from}; len(queue) > 0; queue = queue[1:] {
		if !reached[queue[0]] {
			reached[queue[0]], queue = true, append(queue, next[queue[0]]...)
		}
	}
	return reached
}

// overruler returns an entry which shows that a decision later than e may be
// gone, or nil. What is gone could have been on any clause.
func (h *history) overruler(e *Entry) *Entry {
	for _, b := range h.breaks {
		if !b.since[e.SHA256] {
			return b.witness
		}
	}
	return nil
}
