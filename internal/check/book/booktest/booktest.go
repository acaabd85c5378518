// Package booktest makes books for the tests of the packages that read them.
package booktest

import (
	"testing"

	"rulecheck/internal/check/book"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
)

// Read is a book, with the line of each thing that it passed on and did not keep.
type Read struct {
	*book.Book
	Rulebook            *reference.Rulebook
	Rows, Damage, Twins []int
}

// Of reads the text of a CSV listing under the five chapters.
func Of(t *testing.T, listing string) *Read {
	t.Helper()
	rulebook, err := reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	read := &Read{Rulebook: rulebook}
	passing := book.Passing{
		Row:    func(row *book.Row) { read.Rows = append(read.Rows, int(row.At.Line)) },
		Damage: func(d *book.Damage) { read.Damage = append(read.Damage, int(d.At.Line)) },
		Twin:   func(twin *book.Twin) { read.Twins = append(read.Twins, int(twin.At.Line)) },
	}
	input := book.Source{Source: source.Source{Name: "feed.csv", Path: testkit.Write(t, "feed.csv", listing)}, Role: profile.Listing}
	reader, err := book.Open(t.Context(), book.Options{Rulebook: rulebook, Inputs: []book.Source{input}}, passing)
	testkit.Must(t, err)
	defer reader.Close()
	read.Book, err = reader.Read(t.Context())
	testkit.Must(t, err)
	testkit.Must(t, reader.Revisit(t.Context(), nil))
	return read
}

// Named returns what the book has of a product.
func (r *Read) Named(t *testing.T, code string) *book.Product {
	t.Helper()
	p, err := r.Rulebook.Product(code)
	testkit.Must(t, err)
	return r.Product(p)
}
