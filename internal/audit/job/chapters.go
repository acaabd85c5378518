package job

import (
	"slices"
	"strings"

	"rulecheck/internal/view"
	"rulecheck/reference"
	"rulecheck/reports"
)

// Conclude completes a report with where its rules come from, and with what its
// first page says. The rulebook is the one that these rules make.
func (rules Rules) Conclude(r *reports.Report, book *reference.Rulebook) error {
	shipped, err := rules.shippedChapters(book)
	if err != nil {
		return err
	}
	for _, p := range book.Products() {
		chapter := reports.Chapter{Chapter: p.Chapter, Product: p.Code, Exchange: p.Exchange, Source: view.FromChapterText}
		if !slices.Contains(shipped, p.Chapter) {
			chapter.Source = view.FromUserFile
		} else if p.Citations() != nil {
			chapter.Source = view.FromSpecifications
		}
		r.Chapters = append(r.Chapters, chapter)
	}
	view.Conclude(r)
	return nil
}

// shippedChapters lists the chapters of a rulebook that no file of the user's adds or replaces.
func (rules Rules) shippedChapters(book *reference.Rulebook) (chapters []string, err error) {
	files := rules.of(Chapter)
	builtin := slices.DeleteFunc(slices.Clone(files), func(file reference.File) bool { return !strings.HasPrefix(file.Name, "built-in ") })
	shipped := book
	if len(builtin) < len(files) {
		if shipped, err = reference.New(reference.Sources{Chapters: builtin}); err != nil {
			return nil, err
		}
	}
	for _, p := range shipped.Products() {
		if !slices.Contains(book.Replaced(), p.Chapter) {
			chapters = append(chapters, p.Chapter)
		}
	}
	return chapters, nil
}
