package feed

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
)

// scaler divides numbers by the scale that the profile gives their product.
type scaler struct {
	profile *Profile
	fields  []Field
	scales  map[productField]*scale // nil where the profile gives none
	done    map[scaledValue]*Value
	values  [fieldCount]*Value
}

type productField struct {
	code  string
	field Field
}

type scaledValue struct {
	hash  uint64
	scale scale
}

func newScaler(t *Table) scaler {
	s := scaler{profile: t.profile, scales: map[productField]*scale{}, done: map[scaledValue]*Value{}}
	for i, source := range t.sources {
		f := Field(i)
		if source != nil && fields[f].syntax == asNumber && (source.needsScale || t.profile.Scales[f] != nil || slices.Contains(t.profile.ScalesRequired, f)) {
			s.fields = append(s.fields, f)
		}
	}
	return s
}

// apply returns the row's values in dollars: its settlements if it is a
// future's row, and otherwise the rest.
func (s *scaler) apply(code *Value, row *[fieldCount]*Value, future bool) (*[fieldCount]*Value, error) {
	s.values = *row
	for _, f := range s.fields {
		v := row[f]
		if v == nil || future != (f == Settle || f == PriorSettle) {
			continue
		}
		by := s.scaleOf(code, f)
		if by == nil {
			if v.unscaled || slices.Contains(s.profile.ScalesRequired, f) {
				return nil, &cell.RefusalError{Reason: fmt.Sprintf(
					`the scale of %[1]s's %[2]s is not known, so %[3]s cannot be read; give it in a profile with the line "scales: {%[2]s: {%[1]s: 100}}", or whichever power of ten the numbers are multiplied by`,
					code.Text, f, v.Number)}
			}
			continue
		}
		key := scaledValue{v.Hash, *by}
		if s.done[key] == nil {
			if len(s.done) >= maxInterned {
				clear(s.done)
			}
			s.done[key] = NumberValue(v.Number.Shift(-int32(*by)))
		}
		s.values[f] = s.done[key]
	}
	return &s.values, nil
}

// scaleOf prefers the row's own code, then the vendor's for it, then the
// product's chapter, then the scale for all.
func (s *scaler) scaleOf(code *Value, f Field) *scale {
	key := productField{code.Text, f}
	found, known := s.scales[key]
	if known {
		return found
	}
	names := []string{code.Text}
	for theirs, ours := range s.profile.Products {
		if strings.EqualFold(ours, code.Text) {
			names = append(names, theirs)
		}
	}
	slices.Sort(names[1:])
	for _, name := range append(names, code.product.Chapter, "*") {
		for written, by := range s.profile.Scales[f] {
			if found == nil && strings.EqualFold(written, name) {
				found = &by
			}
		}
	}
	s.scales[key] = found
	return found
}
