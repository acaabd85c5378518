package signoff

import (
	"slices"
	"strings"
)

// OpenRejection returns the rejection of a clause that no approval has
// overturned, or nil. It stays open even if the clause has changed since.
func (l *Ledger) OpenRejection(clause string) *Entry {
	entries := l.on(clause)
	for i, e := range slices.Backward(entries) {
		if e.Decision == Rejected {
			return e
		}
		// An approval from another branch was made without sight of the entry before it.
		if i > 0 && e.Follows == entries[i-1].SHA256 {
			return nil
		}
	}
	return nil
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
