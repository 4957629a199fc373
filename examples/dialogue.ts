import { Background, Button, DialogueBox, Gui } from 'gesso-gui';
import { person } from 'gesso-gui/icons';
import { synth, withSounds } from 'gesso-gui/sounds';
import { Compiler } from 'inkjs/full';

const gui = new Gui(document.querySelector('canvas')!);
gui.theme = withSounds(gui.theme);
gui.add(new Background({ gradient: ['#1b2447', '#35507a', '#0e1a2b'] }));
const again = gui.add(new Button('Talk again', { hidden: true, onClick: tell }));
const box = gui.add(new DialogueBox());

const blip = synth([{ pitch: 330, length: 30, wave: 'triangle', level: 0.08 }]);
box.on('reveal', ({ character }) => character.trim() && blip(gui.soundVolume));

/** A game would load the JSON that ink's own tools make, and leave the compiler out. */
async function tell(): Promise<void> {
  again.hide();
  const story = new Compiler(await (await fetch('dialogue.ink')).text()).Compile();
  while (story.canContinue && box.isAttached) {
    const line = story.Continue()!.trim();
    // A line's first tag names its speaker.
    const speaker = story.currentTags?.[0];
    const who = { speaker, portrait: speaker ? person.sized(72) : null };
    const choices = story.currentChoices.map(({ text, index }) => ({ label: text, value: index }));
    if (story.canContinue || !choices.length) await box.say(line, who);
    else story.ChooseChoiceIndex((await box.ask(line, choices, who)) ?? 0);
  }
  box.close();
  again.unhide();
  again.focus();
}

void tell();
