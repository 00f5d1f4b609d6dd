//! Runs lines in a session, and prints the replies.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use language::{Answer, Completer, Line, Medium, Place, Reply, Session, Statement, Stream};

use crate::failure::{Failure, Kind, Result};
use crate::options::Options;
use crate::output::{self, Progress, json};

const ASSUMED: &str = "the result is not proven to exist: an argument cannot be told from the edge \
    of its function's domain, and is taken to be inside (--strict does not assume so)";
const ON_BOUNDARY: &str = "the rounding is not proven: the value cannot be told from a rounding \
    boundary, so it may be off by one in the last place (--max-bits N looks further)";

pub struct Calculator {
    session: Session,
    /// Set by Ctrl-C at the prompt.
    pub cancel: Arc<AtomicBool>,
    progress: Progress,
    json: bool,
    svg: Option<PathBuf>,
    svg_is_written: bool,
    /// The exit status of the first failure that the run went on after.
    status: u8,
    has_quit: bool,
}

impl Calculator {
    pub fn new(options: &Options) -> Self {
        let (mut session, progress, cancel) = (options.session(), Progress::new(), Arc::default());
        let settings = session.settings_mut();
        settings.limits = progress.listen(settings.limits.clone().cancel_flag(Arc::clone(&cancel)));
        let (json, svg) = (options.json, options.svg.clone());
        settings.medium = if svg.is_some() { Medium::Svg } else { output::screen(!json) };
        Self {
            session,
            cancel,
            progress,
            json,
            svg,
            svg_is_written: false,
            status: 0,
            has_quit: false,
        }
    }

    pub fn has_quit(&self) -> bool {
        self.has_quit
    }

    pub fn completer(&self) -> Completer {
        self.session.completer()
    }

    /// Runs text from an argument or the prompt, line by line, up to the first that fails.
    pub fn typed(&mut self, text: &str) -> Result<()> {
        if self.svg.is_none() {
            // The window may have changed its size.
            self.session.settings_mut().medium = output::screen(!self.json);
        }
        text.lines().zip(1..).try_for_each(|(text, number)| self.line(&Line::new(text, number)))
    }

    /// Runs the statements of a line, up to the first that fails. With `--json` a failure is a
    /// result like any other, so that each question has its line.
    pub fn line(&mut self, line: &Line) -> Result<()> {
        for statement in line.statements() {
            let statement = statement?;
            if self.has_quit {
                break;
            }
            let (place, name) = (statement.place().clone(), statement.defines());
            match self.statement(statement, &place) {
                Err(failure) if self.json && !failure.is_of_output() => {
                    // A script that goes on must not take the old meaning for the new one.
                    name.inspect(|name| self.session.forget(name));
                    json::error(&failure, Some(&place))?;
                    self.fail(&failure);
                }
                Ok(())
                    if line.file().is_none()
                        && matches!(name.as_deref(), Some("digits" | "scale")) =>
                {
                    output::aside("this defines a variable; `digits N` or -d N sets the places");
                }
                ended => ended?,
            }
        }
        Ok(())
    }

    /// Reports how the run ended, and gives its exit status.
    pub fn finish(mut self, ended: Result<()>) -> u8 {
        if let Err(failure) = ended {
            if self.json && !failure.is_of_output() {
                // The failure in hand matters more than one in writing it.
                let _ = json::error(&failure, None);
            }
            self.fail(&failure);
        }
        self.status
    }

    fn fail(&mut self, failure: &Failure) {
        output::report(failure);
        if self.status == 0 {
            self.status = failure.kind.status();
        }
    }

    fn statement(&mut self, statement: Statement, place: &Place) -> Result<()> {
        match self.progress.during(|| self.session.execute(statement))? {
            Reply::Answer(answer) => self.answer(answer, place)?,
            Reply::Stream(stream) => print_stream(*stream)?,
            Reply::Plot(picture) => self.plot(&picture, place)?,
            Reply::Quit => self.has_quit = true,
            other => other.text().map_or(Ok(()), |text| self.tell(text, place))?,
        }
        Ok(())
    }

    fn answer(&self, mut answer: Answer, place: &Place) -> Result<()> {
        if self.json {
            json::answer(&answer, place)?;
        } else {
            answer.text.push('\n');
            output::print(&answer.text)?;
        }
        note_doubts(&answer);
        Ok(())
    }

    fn plot(&mut self, picture: &Answer, place: &Place) -> Result<()> {
        if std::mem::replace(&mut self.svg_is_written, self.svg.is_some()) {
            let message = "an SVG file holds one plot, and this is a second";
            return Err(Failure::new(Kind::Usage, message).at(place.clone()));
        }
        match self.svg.as_deref().filter(|&path| path != Path::new("-")) {
            Some(path) => std::fs::write(path, &picture.text)
                .map_err(|error| Failure::writing(&path.to_string_lossy(), &error))?,
            None if self.json => json::plot(picture, place)?,
            None => output::print(&picture.text)?,
        }
        note_doubts(picture);
        Ok(())
    }

    /// Prints lines of text that are not a number.
    fn tell(&self, text: &str, place: &Place) -> Result<()> {
        if self.json { json::text(text, place) } else { output::print(text) }
    }
}

fn note_doubts(answer: &Answer) {
    if answer.is_assumed {
        output::note(ASSUMED);
    }
    if answer.is_on_boundary {
        output::note(ON_BOUNDARY);
    }
}

/// The note of an assumption comes before the digits that rest on it, since they may never end.
fn print_stream(mut stream: Stream) -> Result<()> {
    let (mut has_begun, mut is_noted, mut ended) = (false, false, Ok(()));
    while ended.is_ok()
        && let Some(piece) = stream.next()
    {
        if piece.is_ok() && stream.is_assumed() && !std::mem::replace(&mut is_noted, true) {
            output::note(ASSUMED);
        }
        has_begun |= piece.is_ok();
        ended = piece.map_err(Failure::from).and_then(|piece| output::print(&piece));
    }
    let line_ended = if has_begun { output::print("\n") } else { Ok(()) };
    ended.and(line_ended)
}
