package document

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"
	"sync"

	"rulecheck/internal/text/safetext"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string
	//go:embed media.css
	mediaStyle string
	//go:embed filter.js
	filterScript string
)

// markup is how a kind of block appears in HTML: a template, which is given the
// block, and the style rules that it needs.
type markup struct{ name, template, style string }

var markups []markup

// newMarkup adds a kind of block. Its template can call line, lines and blocks,
// and the template "cell".
func newMarkup(name, template, style string) markup {
	markups = append(markups, markup{name, template, style})
	return markups[len(markups)-1]
}

var templates = sync.OnceValue(func() *template.Template {
	t := template.New("page")
	template.Must(t.Funcs(template.FuncMap{
		"words": strings.Fields, "line": safetext.Line, "lines": safetext.Lines,
		"centre": func(start, length int) int { return start + length/2 },
		"blocks": func(blocks []Block) (template.HTML, error) {
			var out strings.Builder
			for _, b := range blocks {
				if err := t.ExecuteTemplate(&out, b.markup().name, b); err != nil {
					return "", err
				}
			}
			return template.HTML(out.String()), nil // The templates have escaped it.
		},
	}).Parse(pageTemplate))
	for _, m := range markups {
		template.Must(t.New(m.name).Parse(m.template))
	}
	return t
})

// WriteHTML writes one self-contained page. Its content security policy allows
// its own style and script and nothing else, so it can make no request.
func (d *Document) WriteHTML(w io.Writer) error {
	style := pageStyle
	for _, m := range markups {
		style += m.style
	}
	style += "\n" + mediaStyle
	script := filterScript
	if slices.ContainsFunc(d.Blocks, func(b Block) bool { return b.markup() == decisionBarHTML }) {
		script += decisionsScript
	}
	hash := func(text string) string {
		sum := sha256.Sum256([]byte(text))
		return base64.StdEncoding.EncodeToString(sum[:])
	}
	return templates().Execute(w, struct {
		*Document
		Policy string
		Style  template.CSS
		Script template.JS
	}{
		d, fmt.Sprintf("default-src 'none'; img-src data:; style-src 'sha256-%s'; script-src 'sha256-%s'", hash(style), hash(script)),
		template.CSS(style), template.JS(script), // Both are part of the program.
	})
}
