package signoff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/audit/signing"
	"rulecheck/internal/review/worddiff"
	"rulecheck/internal/review/wording"
	"rulecheck/internal/text/english"
)

// Status is where a clause stands.
type Status string

// The statuses. The first two are also the decisions.
const (
	Approved Status = "approved"
	Rejected Status = "rejected"
	Stale    Status = "stale"    // it has changed since the decision
	Unsigned Status = "unsigned" // there is no decision that can be relied on
)

// Review is a ledger held against its subject.
type Review struct {
	Subject
	Ledger *Ledger
	// Trusted are the only keys whose decisions count. With none, any does.
	Trusted []*signing.Key
	// Failures counts each clause's failing examples, once they have been run.
	Failures map[string]int
}

// Standing is a clause's status, and the reasons for it.
type Standing struct {
	Clause, Title string
	Status        Status
	Entry         *Entry // the latest decision; nil if there is none, or it is in doubt
	Signer        string // the fingerprint of its key, if it has one
	Trusted       bool
	Doubt         string // why the latest entry does not count
	Changes       []Change
	Obstacles     []string // why an approval of the clause as it stands does not count
	Overturned    []*Entry // the rejections before an approval
	Open          []*Entry // the rejections that no approval has overturned, apart from Entry
}

// Change is how one part of a clause differs from what was signed.
type Change struct {
	Part     string
	Passages []worddiff.Passage
}

// Standing judges the latest entry on a clause. One that cannot be relied on
// never lets an earlier approval count in its place, nor hides a rejection.
func (r *Review) Standing(clause string) Standing {
	s := Standing{Clause: clause, Status: Unsigned}
	if stated := r.Stated(clause); len(stated) > 0 {
		s.Title = stated[0].Title
	}
	entries := r.Ledger.on(clause)
	if entries == nil {
		return s
	}
	e, follows := entries[len(entries)-1], ""
	if len(entries) > 1 {
		follows = entries[len(entries)-2].SHA256
	}
	signer, err := e.signer()
	trusted := r.trusts(signer)
	s.Open = r.Ledger.OpenRejections(clause)
	witness := r.Ledger.history.overruler(e)
	switch {
	case err != nil:
		s.Doubt = err.Error()
	case e.Follows != follows:
		s.Doubt = "is out of its order: an entry before it was removed or moved, or came from another branch"
	case slices.ContainsFunc(r.Ledger.Entries, func(later Entry) bool { return later.Follows == e.SHA256 }):
		s.Doubt = "was followed by another, which has been moved or edited"
	case e.Decision == Approved && s.Open != nil:
		s.Doubt = "came from another branch, which did not have the rejection"
	case witness != nil:
		s.Doubt = fmt.Sprintf("may have been overruled, since an entry before line %d was removed or edited", witness.At.Line)
	case r.Trusted != nil && signer == "":
		s.Doubt = "has no signature, but a key was given"
	case r.Trusted != nil && !trusted:
		s.Doubt = "is signed by " + signer + ", which is not a given key"
	}
	if s.Doubt != "" {
		s.Doubt = fmt.Sprintf("the entry at %s:%d %s; it does not count", e.At.File, e.At.Line, s.Doubt)
		if slices.ContainsFunc(s.Open, r.authentic) {
			s.Status = Rejected
		}
		return s
	}
	s.Open = slices.DeleteFunc(s.Open, func(rejection *Entry) bool { return rejection == e })
	s.Status, s.Entry, s.Signer, s.Trusted = e.Decision, e, signer, trusted
	if e.Decision == Approved {
		s.Overturned = r.Ledger.rejections(clause)
	}
	s.Changes = append(Changes(e.Covers, r.Content(clause)), r.changedCopy(e)...)
	if s.Changes != nil {
		s.Status = Stale
	}
	if s.Status == Approved {
		s.Obstacles = r.Obstacles(clause)
	}
	if s.Obstacles != nil {
		s.Status = Unsigned
	}
	return s
}

func (r *Review) trusts(signer string) bool {
	return slices.ContainsFunc(r.Trusted, func(k *signing.Key) bool { return k.Fingerprint() == signer })
}

// authentic reports whether an entry is as it was made, by a trusted key if any was given.
func (r *Review) authentic(e *Entry) bool {
	signer, err := e.signer()
	return err == nil && (r.Trusted == nil || r.trusts(signer))
}

// Changes compares all but the user's own copy of the exchange's text.
func Changes(was, is Content) (changes []Change) {
	for _, part := range []Change{
		{"statement", worddiff.Lines(was.Statement, is.Statement)},
		{"readings", worddiff.Lines(was.Readings, is.Readings)},
		{"terms", worddiff.Lines(was.Terms, is.Terms)},
		{"examples", worddiff.Lines(was.Examples, is.Examples)},
		{"fingerprint of the exchange's wording", worddiff.Lines(strings.Fields(was.Wording+" "+was.Heading), strings.Fields(is.Wording+" "+is.Heading))},
	} {
		if part.Passages != nil {
			changes = append(changes, part)
		}
	}
	return changes
}

// Day returns the date of the decision, without its time.
func (e *Entry) Day() string {
	day, _, _ := strings.Cut(e.Date, "T")
	return day
}

// Sentence says who decided what, and what has become of it.
func (s *Standing) Sentence() string {
	if s.Entry == nil {
		return cmp.Or(s.Doubt, "nobody has signed it")
	}
	text := fmt.Sprintf("%s by %s on %s", s.Entry.Decision, s.Entry.By, s.Entry.Day())
	if s.Signer != "" {
		text += ", with " + english.Choose(s.Trusted, "the given key", "key "+s.Signer[:len("SHA256:")+12])
	}
	if s.Changes != nil {
		text += "; " + s.changed()
	}
	if s.Obstacles != nil {
		text = "the approval does not count while " + english.List(s.Obstacles) + "; it was " + text
	}
	return text
}

func (s *Standing) changed() string {
	var parts []string
	for _, c := range s.Changes {
		parts = append(parts, c.Part)
	}
	return "the " + english.List(parts) + " changed since"
}

// Tally counts standings by status, as "47 approved, 2 stale".
func Tally(standings []Standing) string {
	counts := map[Status]int{}
	for _, s := range standings {
		counts[s.Status]++
	}
	var parts []string
	for _, status := range []Status{Approved, Rejected, Stale, Unsigned} {
		if counts[status] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[status], status))
		}
	}
	return strings.Join(parts, ", ")
}

// All lists the clauses of each chapter, in the rulebook's order: those that it
// has terms or features for, and those that were signed and have since gone.
func (r *Review) All() (all []string) {
	for _, p := range r.Rulebook.Products() {
		var own []string
		for _, topic := range p.Topics() {
			own = append(own, p.Clause(topic))
		}
		for _, c := range r.Clauses {
			own = append(own, c.ID)
		}
		for i := range r.Ledger.Entries {
			own = append(own, r.Ledger.Entries[i].Clause)
		}
		own = slices.DeleteFunc(own, func(clause string) bool { return chapterOf(clause) != p.Chapter })
		all = append(all, slices.Compact(slices.Sorted(slices.Values(own)))...)
	}
	return all
}

// Named returns the clauses that some names stand for: each is a clause, a rule,
// a chapter or a product's code.
func (r *Review) Named(names []string) ([]string, error) {
	all, wanted := r.All(), map[string]bool{}
	for _, c := range r.Clauses {
		if !slices.Contains(all, c.ID) {
			all = append(all, c.ID)
		}
	}
	for _, name := range names {
		id, found := r.byChapter(name), false
		for _, clause := range all {
			if strings.EqualFold(id, chapterOf(clause)) || strings.EqualFold(id, wording.RuleOf(clause)) || strings.EqualFold(id, clause) {
				wanted[clause], found = true, true
			}
		}
		if !found {
			return nil, fmt.Errorf("%q is no clause of the chapters that are loaded; name a chapter such as 902A, a rule such as 902A.05 or a clause such as '902A.05(B)', or load its chapter with --chapter", name)
		}
	}
	return slices.DeleteFunc(all, func(clause string) bool { return !wanted[clause] }), nil
}

// byChapter turns a name that starts with a product's code, such as 9T.05, into
// one that starts with its chapter.
func (r *Review) byChapter(name string) string {
	if p := r.product(name); p != nil {
		return p.Chapter + strings.TrimPrefix(name, chapterOf(name))
	}
	return name
}
