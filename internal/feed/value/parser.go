package value

import (
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
)

// Conventions is how one table writes things, whatever the column.
type Conventions struct {
	Profile   *profile.Profile
	Codes     Codes
	Refinitiv bool // its symbols are Refinitiv's
	Formulas  bool // a cell that starts with = is a formula
}

// Parser makes the Readers of one table. It and they serve one goroutine.
type Parser struct {
	Conventions
	symbols symbol.Parser

	// Several fields may be read from one symbol, so the last is kept.
	lastText   string
	lastSymbol symbol.Symbol
	lastOK     bool
}

// NewParser returns a Parser for a table.
func NewParser(c Conventions) *Parser {
	known := func(root string) bool { return c.Codes.Recognise(root) != nil }
	isStock := func(root string) bool {
		now, _ := profile.IsStockTicker(root)
		return now
	}
	return &Parser{Conventions: c, symbols: symbol.Parser{Known: known, IsStock: isStock, Refinitiv: c.Refinitiv}}
}

// ParseSymbol reads a symbol, and reports whether the text is one.
func (p *Parser) ParseSymbol(text string) (symbol.Symbol, bool) {
	if text != p.lastText {
		p.lastText = text
		p.lastSymbol, p.lastOK = p.symbols.Parse(text)
	}
	return p.lastSymbol, p.lastOK
}

// NewReader returns a Reader of a field's cells.
func (p *Parser) NewReader(f profile.Field, form Form) *Reader {
	return &Reader{parser: p, field: f, form: form}
}
