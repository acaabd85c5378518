package value

import (
	"strings"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/symbol"
	"rulecheck/reference"
)

// readSymbol gives nil unless the text is a symbol of an option or of its month.
func (r *Reader) readSymbol(text string) *Value {
	s, ok := r.parser.ParseSymbol(text)
	code := r.parser.Codes.OfSymbol(s)
	if !ok || !s.IsOption() && !namesOptionsMonth(s, code) {
		return nil
	}
	return &Value{Text: text, Hash: hashOf(text), Symbol: &Symbol{s, code}}
}

// namesOptionsMonth knows the options whose chapters are shipped but not loaded, too.
func namesOptionsMonth(s symbol.Symbol, code *Value) bool {
	if s.Month.Month == 0 || code != nil {
		return s.Month.Month != 0 && code.IsOption()
	}
	_, shipped := reference.FindOptional(s.Root)
	return shipped
}

// readWeeklyCode gives nil unless a label is a weekly's code, or a symbol that
// starts with one. The Value's Symbol has only that code and the month.
func (r *Reader) readWeeklyCode(text string) *Value {
	named := symbol.Symbol{Root: strings.ToUpper(text)}
	if !r.parser.Codes.isWeekly(named.Root) {
		s, ok := r.parser.ParseSymbol(text)
		if !ok || !r.parser.Codes.isWeekly(s.Root) {
			return nil
		}
		named = symbol.Symbol{Root: s.Root, Month: s.Month}
	}
	key := named.Root + " " + named.Month.String()
	return r.shared(key, func() *Value { return newValue(Value{Text: key, Symbol: &Symbol{Symbol: named}}) })
}

// isWeekly knows the weeklies whose chapters are shipped but not loaded, too.
func (c Codes) isWeekly(root string) bool {
	if known := c.Lookup(root); known != nil {
		return known.IsOption() && known.Product.IsWeekly()
	}
	chapter, shipped := reference.FindOptional(root)
	isChapterNumber := strings.EqualFold(root, chapter.Chapter)
	return shipped && !isChapterNumber && strings.HasSuffix(chapter.Code, "-weekly")
}

// readStrikeWithSide reads the strike or the side in a text such as 60.00C.
func (r *Reader) readStrikeWithSide(text string) *Value {
	strike, side := symbol.CutSide(text)
	if r.field == profile.PutCall {
		return r.readPart(side)
	}
	v := r.readText(strike)
	if v != nil {
		v.Side = side
	}
	return v
}

// readSymbolPart reads a field that has no column of its own.
func (r *Reader) readSymbolPart(text string) *Value {
	s, ok := r.parser.ParseSymbol(text)
	switch {
	case !ok:
		return nil
	case r.field == profile.ContractMonth:
		return r.readPart(s.Month.String())
	case r.field == profile.Expiry && s.Expiry != 0:
		return r.readPart(s.Expiry.String())
	case r.field == profile.Underlying:
		return r.readPart(s.Future)
	case r.field == profile.PutCall:
		return r.readPart(s.Side)
	case r.field == profile.Strike && s.IsOption():
		return r.shared(s.Strike+string(s.Style), func() *Value {
			v := r.readText(s.Strike)
			if v != nil {
				v.SymbolStyle = s.Style
			}
			return v
		})
	}
	return nil
}
