package value

import (
	"errors"
	"fmt"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/lazy"
)

// Form is how a field stands in its cells.
type Form struct {
	Part     profile.Pattern // if set, the text is its group named after the field
	InSymbol bool            // the text is part of a symbol
	WithSide bool            // the cell may be a strike with its side attached, as in 60.00C
	Name     string          // of a label's column, on which its meaning may depend
	Style    cell.Style
}

// Reader turns one field's cells into Values.
type Reader struct {
	parser *Parser
	field  profile.Field
	form   Form
	seen   interner
	parts  map[string]*Value // of the texts that many cells have a part in common
	failed bool
}

// Read returns a cell's Value, which is nil if the cell is blank.
func (r *Reader) Read(raw []byte) *Value {
	slot := r.seen.find(raw)
	if !slot.used {
		slot.value, slot.used = r.parse(cell.Clean(raw)), true
		if slot.value != nil && slot.value.Err != nil {
			r.failed = true
		}
	}
	return slot.value
}

// Recall is Read for a short text that has been read before. It is much quicker,
// and reports false for any other text.
func (r *Reader) Recall(raw []byte) (v *Value, known bool) { return r.seen.recall(raw) }

// Failed reports whether some cell so far could not be read.
func (r *Reader) Failed() bool { return r.failed }

// shared returns one Value for each key, so that rows which differ only in
// another part of a cell stay in one run.
func (r *Reader) shared(key string, create func() *Value) *Value {
	v, known := r.parts[key]
	if !known {
		if r.parts == nil || len(r.parts) >= MaxRemembered {
			r.parts = map[string]*Value{}
		}
		v = create()
		r.parts[key] = v
	}
	return v
}

func (r *Reader) parse(text string) *Value {
	switch {
	case r.field == profile.Symbol:
		return r.readSymbol(text)
	case r.form.InSymbol:
		return r.readSymbolPart(text)
	case r.form.WithSide:
		return r.readStrikeWithSide(text)
	case r.form.Part.Regexp == nil:
		return r.readText(text)
	}
	if part, matches := r.form.Part.Part(r.field, text); matches {
		return r.readPart(part)
	}
	if r.field == profile.Product {
		return r.readText(text)
	}
	return nil
}

func (r *Reader) readPart(part string) *Value {
	return r.shared(part, func() *Value { return r.readText(part) })
}

var errFormula = errors.New("is a formula with no stored value; open the workbook and save it again")

// readText reads the field's own text, which gives nil if it is blank.
func (r *Reader) readText(text string) *Value {
	text = r.parser.Profile.Translate(r.field, text)
	isCode := r.field.Syntax() == profile.AsCode
	if r.parser.Profile.IsNull(text) && (!isCode || r.parser.Codes.Lookup(text) == nil) {
		return nil
	}
	var v *Value
	var err error
	switch {
	case text[0] == '=' && r.parser.Formulas:
		err = errFormula
	case r.field == profile.Label:
		v = r.readLabel(text)
	case r.field == profile.Underlying:
		v = r.readUnderlying(text)
	case isCode:
		v, err = r.readProduct(text)
	default:
		var plain Value
		plain, err = r.readPlain(text)
		if plain.Text != "" {
			v = newValue(plain)
		}
	}
	if err != nil {
		return &Value{Text: text, Err: fmt.Errorf("%s %s %w", r.field, cell.Quote(text), err)}
	}
	return v
}

// readLabel gives nil for a text that says nothing new of its row.
func (r *Reader) readLabel(text string) *Value {
	label := profile.LabelOf(r.form.Name, text)
	if label == "" {
		return r.readWeeklyCode(text)
	}
	return r.shared("label "+label, func() *Value { return newValue(Value{Text: label}) })
}

var lastDays = profile.SetOf(profile.Expiry, profile.UnderlyingExpiry, profile.Maturity)

var weekOfMonth = lazy.Regexp(`(?i)(\d)[ _-]?(?:w|wk|week) ?[1-5]$`)

// readPlain reads a field that is no code. A Value with no Text is a blank.
func (r *Reader) readPlain(text string) (v Value, err error) {
	style := r.form.Style
	switch r.field.Syntax() {
	case profile.AsNumber:
		v.Number, err = style.Number(text)
		v.Text, v.HasPoint = exact.Dollars(v.Number), strings.Contains(text, ".")
		if r.field == profile.ContractSize {
			v.Text = v.Number.String()
		}
	case profile.AsDate:
		if lastDays.Has(r.field) {
			v.Date, err = style.LastDay(text)
		} else {
			v.Date, err = style.Date(text)
		}
		v.Text = v.Date.String()
		if r.parser.Profile.Updates && r.field == profile.TradeDate {
			v.Time, _ = style.Time(text) // It stays zero for a plain date.
		}
	case profile.AsMonth:
		v.Text = text
		month := weekOfMonth().ReplaceAllString(text, "$1")
		if month != text {
			v.Week = int(text[len(text)-1] - '0')
		}
		v.WrittenMonth, err = style.Month(month)
		if err == nil && len(v.WrittenMonth.Year) > 1 {
			v.Month, err = v.WrittenMonth.Resolve(0)
		}
	case profile.AsYear:
		v.Text = strings.TrimSuffix(text, ".0")
		if !exact.Digits(v.Text) || len(v.Text) > 4 || len(v.Text) == 3 {
			err = errors.New("is not a year")
		}
	case profile.AsClock:
		v.Text, err = cell.Clock(text)
	case profile.AsTime:
		v.Text = text
		v.Time, err = style.Time(text)
	default:
		return r.readWord(text)
	}
	return v, err
}

// readWord gives the native word. Fields that state a term keep an unknown
// word, for the rules to judge.
func (r *Reader) readWord(text string) (Value, error) {
	if r.field == profile.Exchange {
		name, known := profile.ExchangeNamed(text)
		if mapped := r.parser.Profile.Translate(r.field, name); mapped != name { // The profile may use either name.
			name, known = profile.ExchangeNamed(mapped)
		}
		return Value{Text: name, UnknownExchange: !known && !r.parser.Codes.AnyTradesOn(name)}, nil
	}
	if native, known := profile.Word(r.field, text); known {
		return Value{Text: native}, nil
	}
	switch r.field {
	case profile.Unit:
		return Value{Text: text}, nil
	case profile.ExerciseStyle, profile.SettlementType, profile.Kind:
		return Value{Text: strings.ToLower(text)}, nil
	}
	return Value{}, fmt.Errorf(`is not %s; if it is the vendor's word for one, add it under the profile's values`, strings.Join(profile.Words(r.field), " or "))
}
