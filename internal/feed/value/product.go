package value

import (
	"cmp"
	"fmt"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/lazy"
)

const (
	longestCode = 6
	digits      = "0123456789"
)

var (
	familyName = lazy.Regexp(`^(\w{2,6})[ _-]+WEEKL(?:Y|IES)$`)
	codeWords  = lazy.Regexp(`[A-Z0-9]+`)
	// A weekly's code is its monthly's with a little more, and then comes the month.
	longerRoot = lazy.Regexp(`^[A-Z0-9]{1,2}[` + cell.MonthCodes + `]\d`)
	ownMonth   = lazy.Regexp(`^[` + cell.MonthCodes + `]\d`)
)

// readProduct reads a product's code, alone or in a symbol. A known code with
// stray marks around it is an error, lest its row be skipped as another product's.
func (r *Reader) readProduct(text string) (*Value, error) {
	code := strings.ToUpper(strings.TrimSuffix(text, "."))
	if known := r.parser.Codes.Lookup(code); known != nil {
		return known, nil
	}
	if m := familyName().FindStringSubmatch(code); m != nil {
		name := m[1] + "-weekly"
		return cmp.Or(r.parser.Codes.Lookup(name), newValue(Value{Text: name})), nil
	}
	if s, ok := r.parser.ParseSymbol(code); ok {
		if known := r.parser.Codes.OfSymbol(s); known != nil {
			return known, nil
		}
		if s.IsOption() {
			return r.shared(s.Root, func() *Value { return newValue(Value{Text: s.Root}) }), nil
		}
	}
	other := Code{Misplaced: !exact.Digits(text) && format.IsValue(text)}
	if r.field == profile.Product {
		if word := r.parser.Codes.optionAmongWords(code); word != "" {
			return nil, fmt.Errorf(`is not a code, though it holds %s; if it is that product, add it to the profile's products`, word)
		}
		other.Resembles = r.parser.Codes.optionAtStart(code)
	}
	return newValue(Value{Text: text, Code: other}), nil
}

// optionAmongWords returns the word of a text that is an option's code, or
// nothing. A code of letters alone may be a word of a product's name.
func (c Codes) optionAmongWords(text string) string {
	const mostWords = 8
	for _, word := range codeWords().FindAllString(text, mostWords) {
		if c.Recognise(word).IsOption() && (strings.ContainsAny(word, digits) || !strings.Contains(text, " ")) {
			return word
		}
	}
	return ""
}

// optionAtStart returns the option whose code begins a text that looks like its
// symbol. Other products' codes, and their symbols, may merely begin with ours.
func (c Codes) optionAtStart(text string) *Value {
	const shortestRest = 3
	for n := min(longestCode, len(text)-shortestRest); n > 1; n-- {
		code, rest := c.Recognise(text[:n]), text[n:]
		if !code.IsOption() {
			continue
		}
		switch {
		case ownMonth().MatchString(rest), rest[0] == ' ', strings.HasPrefix(rest, "OPT"):
			return code
		case strings.ContainsAny(rest, digits) && len(text) > longestCode && !longerRoot().MatchString(rest):
			return code
		}
	}
	return nil
}
