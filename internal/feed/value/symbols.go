package value

import (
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
