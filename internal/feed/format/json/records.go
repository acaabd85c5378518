package json

import (
	"context"
	"errors"
	"fmt"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
)

// ReadRecords makes a table of a Parquet file's records, written one to a line.
func ReadRecords(ctx context.Context, records source.Stream, repeatsName bool, o format.Options) (*format.Table, error) {
	if !repeatsName {
		// Whatever stops this, such as a very long list, is explained or read below.
		if t, err := readJSONPieces(ctx, "parquet", format.Pieces{Stream: records, LastEnd: format.LastLineEnd}, (*jsonRecords).lines, o); err == nil {
			return t, nil
		}
	}
	t, err := readJSONDocument(ctx, "parquet", records, noFrame, o)
	if errors.Is(err, errNoJSONRows) {
		err = errors.New("the Parquet file holds only empty lists; check the export")
	} else if invalid, ok := errors.AsType[invalidJSONError](err); ok {
		err = fmt.Errorf("the Parquet file has two fields of one name (%w); rename or remove one", invalid.error)
	}
	return t, err
}

// IsSideKey reports whether a key gives a side to what stands under it.
func IsSideKey(key string) bool {
	role := roleOf(key)
	return role == callKey || role == putKey
}
