package textfile

import "testing"

func TestDecode(t *testing.T) {
	const want = "#é\na\n"
	for name, data := range map[string]string{
		"UTF-8":              want,
		"BOM and CRLF":       "\ufeff#é\r\na\r\n",
		"CR":                 "#é\ra\r",
		"Latin-1":            "#\xe9\na\n",
		"end-of-file mark":   want + "\x1ajunk",
		"UTF-16LE":           "\xff\xfe#\x00\xe9\x00\r\x00\n\x00a\x00\n\x00",
		"UTF-16BE":           "\xfe\xff\x00#\x00\xe9\x00\n\x00a\x00\n",
		"UTF-16 with no BOM": "#\x00\xe9\x00\n\x00a\x00\n\x00",
	} {
		if got := Decode([]byte(data)); got != want {
			t.Errorf("%s: got %q", name, got)
		}
	}
}
