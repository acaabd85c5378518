package layout

import (
	"context"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/value"
)

// RowsLikeOurs counts the rows of a sheet with no known header that seem to be of
// known products, and returns the line of the first.
func (l *Layout) RowsLikeOurs(ctx context.Context, sheet *format.Table) (rows int, firstLine int32, err error) {
	parser := l.NewParser()
	needsNoCode := sheet.Headerless && l.IsFixed(profile.Product)
	err = eachRow(ctx, sheet, func(s *format.Scanner) bool {
		hasCode, hasValue := lookInto(s.Cells, parser)
		if hasValue && (hasCode || needsNoCode) {
			if rows == 0 {
				firstLine = s.Line()
			}
			rows++
		}
		return true
	})
	return rows, firstLine, err
}

// lookInto reports whether a row names a known product, and whether it has a
// price, a date or an option's symbol.
func lookInto(cells [][]byte, parser *value.Parser) (hasCode, hasValue bool) {
	for _, raw := range cells {
		text := cell.Clean(raw)
		hasValue = hasValue || format.IsValue(text)
		if parser.Codes.Recognise(text) != nil {
			hasCode = true
		} else if s, ok := parser.ParseSymbol(text); ok && parser.Codes.OfSymbol(s) != nil {
			hasCode = true
			hasValue = hasValue || s.IsOption()
		}
	}
	return hasCode, hasValue
}
