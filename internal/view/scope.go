package view

import (
	"cmp"
	"slices"
	"strings"

	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// Scope is the clauses of the products that a feed has or owes, in the report's
// order. Every count of clauses, in every format, is taken from it.
type Scope []reports.Clause

// ScopeOf leaves out the chapters that were loaded, but neither sent nor owed.
// Several options share a future, so its rows bring none of them into scope,
// unless they are at fault or the feed has no options at all.
func ScopeOf(r *reports.Report) (scope Scope) {
	owed, unsent := owedProducts(r), unsentProducts(r)
	hasOptions := slices.ContainsFunc(r.Clauses, func(c reports.Clause) bool { return !unsent[c.Product] })
	for _, c := range r.Clauses {
		hasFindings := c.Status == reports.Fail || c.Status == reports.Waived || c.Warnings > 0
		if !unsent[c.Product] || owed[c.Product] || hasFindings || !hasOptions && !c.Absent {
			scope = append(scope, c)
		}
	}
	return scope
}

// unsentProducts are those of which no input has an option.
func unsentProducts(r *reports.Report) map[string]bool {
	unsent := map[string]bool{}
	for i := range r.Clauses {
		if c := &r.Clauses[i]; c.Absent {
			unsent[c.Product] = true
		}
	}
	return unsent
}

// chapterless gives the products that were only compared with another file, since no chapter for them was loaded.
func chapterless(r *reports.Report) (products []string) {
	loaded := Scope(r.Clauses).Products()
	for i := range r.Evidence {
		for _, product := range r.Evidence[i].Products {
			if !slices.Contains(loaded, product) && !slices.Contains(products, product) {
				products = append(products, product)
			}
		}
	}
	return products
}

// owedProducts are those that the user named, that have a required clause, or
// whose absence is a finding.
func owedProducts(r *reports.Report) map[string]bool {
	owed := map[string]bool{}
	for i := range r.Clauses {
		if c := &r.Clauses[i]; owes(r, c) || slices.Contains(r.Unmet, c.Clause) {
			owed[c.Product] = true
		}
	}
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Code == "product-missing" || f.Code == "month-missing" {
			owed[f.Product] = true
		}
	}
	return owed
}

// owes reports whether the user named a clause's product as owed.
func owes(r *reports.Report, c *reports.Clause) bool {
	return slices.ContainsFunc(r.Settings.Products, func(name string) bool {
		return strings.EqualFold(name, c.Product) || strings.EqualFold(name, Chapter(c.Clause))
	})
}

func (s Scope) where(wanted func(*reports.Clause) bool) (some Scope) {
	for i := range s {
		if wanted(&s[i]) {
			some = append(some, s[i])
		}
	}
	return some
}

// Applying drops the clauses that are known not to apply.
func (s Scope) Applying() Scope {
	return s.where(func(c *reports.Clause) bool { return StandingOf(c) != NotApplicable })
}

// LeftOut gives the clauses that apply, or may, and were not checked in full.
func (s Scope) LeftOut() Scope {
	return s.Applying().where(func(c *reports.Clause) bool { return !CheckedInFull(c) })
}

// OnLesserTerms gives the clauses that pass, though only on a lesser term.
func (s Scope) OnLesserTerms() Scope {
	return s.where(onLesserTerm)
}

// Reviewed gives the clauses that have a status in the ledger of sign-offs.
func (s Scope) Reviewed(status string) Scope {
	return s.where(func(c *reports.Clause) bool { return c.Review != nil && c.Review.Status == status })
}

// IDs gives each clause's number.
func (s Scope) IDs() (ids []string) {
	for i := range s {
		ids = append(ids, s[i].Clause)
	}
	return ids
}

// Products gives each product once.
func (s Scope) Products() (products []string) {
	for i := range s {
		if product := s[i].Product; product != "" && !slices.Contains(products, product) {
			products = append(products, product)
		}
	}
	return products
}

// These keep a list of topics to a few lines. A chapter has at most 11 topics.
const (
	topicsNamed      = 12
	productsOfATopic = 3
)

// Topics names some of the scope's clauses by title, as in "hours, prices (5M)".
// A title comes with its products, unless it stands for all that have such a clause.
func (s Scope) Topics(some Scope) string {
	var titles, topics []string
	for _, c := range some {
		if slices.Contains(titles, c.Title) {
			continue
		}
		titles = append(titles, c.Title)
		hasTitle := func(other *reports.Clause) bool { return other.Title == c.Title }
		topic, products := cmp.Or(strings.ToLower(c.Title), c.Clause), some.where(hasTitle).Products()
		if len(products) < len(s.Applying().where(hasTitle).Products()) {
			topic += " (" + english.Choose(len(products) > productsOfATopic, english.Count(len(products), "product"), english.List(products)) + ")"
		}
		topics = append(topics, topic)
	}
	if len(topics) > topicsNamed {
		return english.Some(topics, topicsNamed)
	}
	return strings.Join(topics, ", ") // Some titles have an "and" of their own.
}
