package sweep

import (
	"io"
	"slices"

	"nsgo/internal/linkage"
	"nsgo/internal/session"
)

// Check tries each default under each combination of plugins, and notes those plugins' builds.
func (e *Experiment) Check(options session.Options) error {
	options.Stdout, options.Stderr = io.Discard, io.Discard
	e.Builds = map[string]string{}
	plugins := Plan{Factors: slices.DeleteFunc(slices.Clone(e.Factors), func(f Factor) bool { return f.Kind != Plugin })}
	for point := range plugins.points() {
		if err := e.checkWith(plugins.settingsAt(point), options); err != nil {
			return err
		}
	}
	return nil
}

func (e *Experiment) checkWith(settings []Setting, options session.Options) error {
	s, err := session.New(options)
	if err != nil {
		return err
	}
	defer s.Finish(nil)
	for _, factor := range e.Factors {
		for _, value := range factor.Values {
			if factor.Kind == Default {
				settings = append(settings, Setting{Default, factor.Name, value})
			}
		}
	}
	for _, setting := range settings {
		if err := s.Inspect(func() { e.try(s, setting) }); err != nil {
			return e.mistake(string(setting.Kind)+"."+setting.Name, err)
		}
	}
	return nil
}

func (e *Experiment) try(s *session.Session, setting Setting) {
	if setting.Kind == Default {
		d, err := setting.asDefault()
		linkage.Check(err)
		s.Pin(d.Class, d.Variable, d.Value)
		return
	}
	linkage.Check(s.Plugins.Override(setting.spec()))
	s.RunChosenScripts()
	used, err := buildsUsed(s)
	linkage.Check(err)
	for _, build := range used {
		if build.Name == setting.Name && !build.Bundled {
			e.Builds[setting.spec()] = build.SHA256
		}
	}
}
