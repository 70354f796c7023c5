import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/button.js';
import '../../src/define/check-box.js';
import { alertDialog } from '../../src/define/dialog-box.js';
import type { FormPanel, FormSubmitEvent } from '../../src/define/form-panel.js';
import '../../src/define/form-panel.js';
import type { TextBox } from '../../src/define/text-box.js';
import '../../src/define/text-box.js';
import { later } from '../inputs/samples.js';

export default { title: 'Applications/Login' } satisfies Meta;

/** The gallery has no server, so the request is cancelled and answered here. */
async function signIn(event: FormSubmitEvent) {
  event.preventDefault();
  const panel = event.currentTarget as FormPanel;
  const [button, output] = [panel.querySelector('cw-button')!, panel.querySelector('output')!];
  const password = panel.querySelector<TextBox>('[name=password]')!;
  button.busy = true;
  const accepted = await later(event.formData.get('password') === 'cellwork', 600);
  button.busy = false;
  output.value = accepted ? `Signed in as ${event.formData.get('email')}` : '';
  if (accepted) return;
  await alertDialog('The email address or the password is wrong.', {
    caption: 'Could not sign in',
    okLabel: 'Try again',
  });
  password.focus();
  password.select();
}

export const Login: StoryObj = {
  render: () =>
    html`<cw-form-panel style="max-inline-size: 20rem; margin: 3rem auto" @cw-submit=${signIn}>
      <form class="stack" method="post">
        <h1 class="title">Sign in</h1>
        <cw-text-box
          name="email"
          type="email"
          label="Email"
          autocomplete="username"
          value="reader@example.com"
          required
        ></cw-text-box>
        <cw-text-box
          name="password"
          type="password"
          label="Password"
          autocomplete="current-password"
          hint="In this demonstration it is “cellwork”."
          required
        ></cw-text-box>
        <cw-check-box name="remember">Keep me signed in</cw-check-box>
        <cw-button type="submit" variant="primary">Sign in</cw-button>
        <output class="note"></output>
      </form>
    </cw-form-panel>`,
};
