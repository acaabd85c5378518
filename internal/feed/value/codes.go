package value

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

// Codes is the codes of the known products: the underlyings', the options' own,
// their aliases and chapters, and those that a profile maps.
type Codes struct {
	byName map[string]*Value // in capitals
	book   *reference.Rulebook
}

// NewCodes lists the codes of a rulebook's products, and a profile's names for them.
func NewCodes(book *reference.Rulebook, p *profile.Profile) (Codes, error) {
	own := Codes{map[string]*Value{}, book}
	for _, product := range book.Products() {
		if product.Underlying != "" {
			own.add(Code{Product: product, IsUnderlying: true}, product.Underlying, product.UnderlyingAliases())
		}
		if len(product.Weeklies()) > 0 {
			own.byName[strings.ToUpper(product.Code)] = newValue(Value{Text: product.Code, Code: Code{Family: product}})
		}
	}
	for _, product := range book.Traded() {
		aliases := product.Aliases()
		if !product.IsWeekly() { // A weekly's chapter is its whole family's.
			aliases = append(aliases, product.Chapter)
		}
		own.add(Code{Product: product, Future: own.future(product.Code)}, product.Code, aliases)
	}
	all := Codes{maps.Clone(own.byName), book}
	for _, theirs := range slices.Sorted(maps.Keys(p.Products)) {
		ours := p.Products[theirs]
		known := own.Lookup(ours)
		if known == nil {
			return Codes{}, fmt.Errorf("%s: products maps %s to %s, which is no known option or underlying; correct it, or load its chapter with --chapter", p.Name, theirs, ours)
		}
		mapped := *known
		mapped.Exchange = "" // The user vouches for the code, whatever its exchange.
		if !known.IsUnderlying {
			mapped.Future = cmp.Or(own.future(theirs), known.Future)
		}
		all.byName[strings.ToUpper(theirs)] = &mapped
	}
	return all, nil
}

func (c Codes) add(code Code, name string, aliases []string) {
	if code.Product.Exchange != "" {
		code.Exchange, _ = profile.ExchangeNamed(code.Product.Exchange)
	}
	v := newValue(Value{Text: name, Code: code})
	for _, name := range append(aliases, name) {
		c.byName[strings.ToUpper(name)] = v
	}
}

// future returns the underlying that has a name, or nil.
func (c Codes) future(name string) *Value {
	if known := c.Lookup(name); known != nil && known.IsUnderlying {
		return known
	}
	return nil
}

// Lookup returns the code that a name stands for, or nil.
func (c Codes) Lookup(name string) *Value { return c.byName[strings.ToUpper(name)] }

// Recognise is Lookup for a text that may be anything, so a number is not taken
// for a chapter.
func (c Codes) Recognise(text string) *Value {
	if exact.Digits(text) {
		return nil
	}
	return c.Lookup(text)
}

// OfSymbol returns the code of a symbol's product, or nil. Some vendors name an
// option by its future.
func (c Codes) OfSymbol(s symbol.Symbol) *Value {
	known := c.byName[s.Root]
	if s.IsOption() && known != nil && known.IsUnderlying {
		option := profile.SymbologyOf(string(s.Style)).Roots[s.Root]
		return cmp.Or(c.byName[option], known)
	}
	return known
}

// WeekliesOf returns the loaded family that a code names or is the parent of, or
// nil. The parent's own chapter need not be loaded.
func (c Codes) WeekliesOf(code *Value) *reference.Product {
	if code.Family != nil {
		return code.Family
	}
	return c.book.WeekliesOf(code.Text)
}

// Calendar returns the business days of the products' exchange.
func (c Codes) Calendar() reference.Calendar { return c.book.Calendar() }

// AnyTradesOn reports whether some known code is of an exchange.
func (c Codes) AnyTradesOn(exchange string) bool {
	for _, code := range c.byName {
		if code.Exchange == exchange {
			return true
		}
	}
	return false
}
