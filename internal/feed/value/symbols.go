package value

import "rulecheck/internal/feed/profile"

// readSymbol gives nil unless the text is a symbol of an option or of its month.
func (r *Reader) readSymbol(text string) *Value {
	s, ok := r.parser.ParseSymbol(text)
	code := r.parser.Codes.OfSymbol(s)
	namesMonth := code.IsOption() && s.Month.Month != 0
	if !ok || !s.IsOption() && !namesMonth {
		return nil
	}
	return &Value{Text: text, Hash: hashOf(text), Symbol: &Symbol{s, code}}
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
