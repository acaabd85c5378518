package signoff

import (
	"slices"
	"strings"
)

// OpenRejections lists the rejections of a clause that no approval has
// overturned, oldest first. Each stays open even if the clause has changed since.
func (l *Ledger) OpenRejections(clause string) (open []*Entry) {
	entries := l.on(clause)
	for _, rejection := range l.rejections(clause) {
		edited := rejection.SHA256 != rejection.hash()
		if edited && rejection != entries[len(entries)-1] {
			continue // A later entry may be unable to name it.
		}
		// An approval from another branch was made without sight of the rejection.
		later := reach(l.history.later, rejection.SHA256)
		overturns := func(e *Entry) bool { return e.Decision == Approved && later[e.SHA256] }
		if !slices.ContainsFunc(entries, overturns) {
			open = append(open, rejection)
		}
	}
	return open
}

// OpenRejection returns the newest of them, or nil.
func (l *Ledger) OpenRejection(clause string) *Entry {
	open := l.OpenRejections(clause)
	if open == nil {
		return nil
	}
	return open[len(open)-1]
}

// rejections lists every rejection of a clause, oldest first.
func (l *Ledger) rejections(clause string) []*Entry {
	return slices.DeleteFunc(l.on(clause), func(e *Entry) bool { return e.Decision != Rejected })
}

// Rejection describes an entry as "the rejection by NAME on DAY: COMMENT".
func (e *Entry) Rejection() string {
	return strings.TrimSuffix("the rejection by "+e.By+" on "+e.Day()+": "+e.Comment, ": ")
}

// SpareRejections divides the clauses that some names stand for into those that
// an approval may cover, and those that stay rejected because no name is their own.
func (r *Review) SpareRejections(clauses, names []string) (approvable, rejected []string) {
	for _, clause := range clauses {
		named := slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(r.byChapter(name), clause) })
		if named || r.Ledger.OpenRejection(clause) == nil {
			approvable = append(approvable, clause)
		} else {
			rejected = append(rejected, clause)
		}
	}
	return approvable, rejected
}
