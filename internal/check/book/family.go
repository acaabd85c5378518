package book

import (
	"slices"

	"rulecheck/internal/check/shape"
	"rulecheck/reference"
)

// newProducts starts a Product for each that rows can name: a family of
// weeklies has one for each of its codes.
func newProducts(rulebook *reference.Rulebook, b *Book) (products []*Product) {
	families := map[*reference.Product][]*Product{}
	for _, traded := range rulebook.Traded() {
		p := &Product{Product: traded, Book: b, unit: shape.InMillionths(traded.Grid().Strike(1))}
		products = append(products, p)
		families[p.Family()] = append(families[p.Family()], p)
	}
	for _, p := range products {
		p.Members = families[p.Family()]
	}
	return products
}

// HasRows reports whether any listing or trade is of the product.
func (p *Product) HasRows() bool { return p.Listed+p.Traded > 0 }

// StandsForFamily picks one product of each family, for what is said of the
// family only once. It is the first that has rows, or else the first of all.
func (p *Product) StandsForFamily() bool {
	return p == p.Members[max(slices.IndexFunc(p.Members, (*Product).HasRows), 0)]
}

// FamilyIsListed reports whether any listing has rows of the product's family.
func (p *Product) FamilyIsListed() bool {
	return slices.ContainsFunc(p.Members, func(member *Product) bool { return member.Listed > 0 })
}

// FamilyOn returns a day's rows of the first of the family that has any, or nil.
func (p *Product) FamilyOn(day reference.Date) *Day {
	for _, member := range p.Members {
		if d := member.On(day); d != nil {
			return d
		}
	}
	return nil
}

// FamilyDays lists FamilyOn for each day on which the family has rows.
func (p *Product) FamilyDays() (days []*Day) {
	if !p.IsWeekly() {
		return p.Days
	}
	for _, date := range p.Book.Days {
		if d := p.FamilyOn(date); d != nil {
			days = append(days, d)
		}
	}
	return days
}
