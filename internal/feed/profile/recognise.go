package profile

import (
	"slices"
)

func (p *Profile) recognises(format string, columns []string) bool {
	if p.Recognise.Format != "" && p.Recognise.Format != format {
		return false
	}
	return !slices.ContainsFunc(p.Recognise.Columns, func(name string) bool { return len(p.Find(columns, name)) == 0 })
}

// HeaderScorer rates a row as a header, by every name that a profile knows. A
// product that is given in some other way need not be among them.
func (c *Choice) HeaderScorer(productGiven bool) func(names []string) (known int, enough bool) {
	mapped := map[string][]Meaning{}
	add := func(f Field, names ...string) {
		for _, name := range names {
			mapped[Fold(name)] = append(mapped[Fold(name)], Meaning{Field: f})
		}
	}
	for _, p := range append(slices.Clip(builtins()), c.Own()) {
		if p.Recognise.Format != "" {
			continue // Such a format has no header row.
		}
		for f, names := range p.Columns {
			add(f, names...)
		}
		for _, side := range []map[Field]string{p.CallColumns, p.PutColumns} {
			for f, name := range side {
				add(f, name)
			}
		}
		for _, s := range p.Split {
			for _, f := range s.Pattern.Fields() {
				add(f, s.Column)
			}
		}
	}
	return func(names []string) (known int, enough bool) {
		var has [FieldCount]bool
		for _, name := range names {
			if name == "" || len(name) > 200 {
				continue
			}
			all := slices.Concat(Meanings(name), mapped[Fold(name)])
			if side, rest := SideOf(name); side != "" && len(all) == 0 {
				all = Meanings(rest)
			}
			for _, m := range all {
				has[m.Field] = true
			}
			known += min(len(all), 1)
		}
		return known, (productGiven || has[Product] || has[Symbol]) && (has[ContractMonth] || has[Expiry] || has[Maturity] || has[Strike])
	}
}
