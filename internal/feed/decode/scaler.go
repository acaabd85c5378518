package decode

import (
	"fmt"
	"slices"

	"rulecheck/internal/feed/layout"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// scaler divides numbers by the scale that the layout gives their product.
type scaler struct {
	layout *layout.Layout
	fields []profile.Field
	done   map[scaledValue]*value.Value
	scaled cells
}

type scaledValue struct {
	code, number *value.Value
	field        profile.Field
}

func newScaler(l *layout.Layout) scaler {
	s := scaler{layout: l, done: map[scaledValue]*value.Value{}}
	for f := range l.Fields().All() {
		if l.MayBeScaled(f) {
			s.fields = append(s.fields, f)
		}
	}
	return s
}

// inDollars returns a row with some of its fields in dollars. The result is
// valid until the next call.
func (s *scaler) inDollars(code *value.Value, row *cells, wanted profile.Fields) (*cells, error) {
	s.scaled = *row
	for _, f := range s.fields {
		if row[f] == nil || !wanted.Has(f) {
			continue
		}
		var err error
		s.scaled[f], err = s.scale(scaledValue{code, row[f], f})
		if err != nil {
			return nil, err
		}
	}
	return &s.scaled, nil
}

func (s *scaler) scale(key scaledValue) (*value.Value, error) {
	if done := s.done[key]; done != nil {
		return done, nil
	}
	v := key.number
	by, known := s.layout.ScaleOf(key.code, key.field, v)
	if !known {
		return nil, unknownScale(key)
	}
	if by != 0 {
		v = value.Number(v.Number.Shift(-int32(by)))
	}
	if len(s.done) >= value.MaxRemembered {
		clear(s.done)
	}
	s.done[key] = v
	return v, nil
}

// unknownScale is the error for a number whose product has no known scale.
type unknownScale scaledValue

func (u unknownScale) Error() string {
	return fmt.Sprintf(
		`the scale of %[1]s's %[2]s is not known, so %[3]s cannot be read; give it in a profile with the line "scales: {%[2]s: {%[1]s: 100}}", or whichever power of ten the numbers are multiplied by`,
		u.code.Text, u.field, u.number.Number)
}

// skip counts the row among those of other products.
func (u unknownScale) skip(b *Batch) {
	b.Others[u.code.Text]++
	if code := u.code.Product.Code; !u.code.IsUnderlying && !slices.Contains(b.Unscaled, code) {
		b.Unscaled = append(b.Unscaled, code)
	}
}
