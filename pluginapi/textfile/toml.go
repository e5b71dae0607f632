package textfile

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"
)

// DecodeTOML fills a struct from the bytes of the file at path. An error names the line, and a key that the struct lacks.
func DecodeTOML(path string, data []byte, into any) error {
	text := Decode(data)
	err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(into)
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		return fmt.Errorf("%s:%d: unknown key %s", path, line, strings.Join(unknown.Errors[0].Key(), "."))
	}
	if mistake, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := mistake.Position()
		written := ""
		if lines := strings.Split(text, "\n"); line >= 1 && line <= len(lines) {
			written = strings.TrimSpace(lines[line-1])
		}
		return fmt.Errorf("%s:%d: %s, in `%s`%s", path, line, strings.TrimPrefix(mistake.Error(), "toml: "), written, typographyHint(written))
	}
	if err != nil {
		return fmt.Errorf("%s: %s", path, strings.TrimPrefix(err.Error(), "toml: "))
	}
	return nil
}

func typographyHint(line string) string {
	for _, c := range line {
		switch {
		case c > unicode.MaxASCII && unicode.In(c, unicode.Zs, unicode.Cf):
			return fmt.Sprintf("; the line has a no-break or invisible space (%U), so type a plain one", c)
		case unicode.In(c, unicode.Pi, unicode.Pf):
			return fmt.Sprintf("; the line has a curly quote (%#U), so type a straight one", c)
		}
	}
	return ""
}
