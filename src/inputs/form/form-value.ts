/** Makes a control's `FormData`. Appending is slow, so a value that has only grown keeps the entries that it had. */
export class FormValue {
  private data?: FormData;
  private name = '';
  private entries: readonly FormDataEntryValue[] = [];

  /** The next call may change the result, which suits `setFormValue`, as that takes a copy. */
  of(name: string, entries: readonly FormDataEntryValue[]): FormData {
    if (!this.data || name !== this.name || this.entries.some((entry, index) => entry !== entries[index])) {
      this.data = new FormData();
      this.entries = [];
    }
    for (const entry of entries.slice(this.entries.length)) this.data.append(name, entry);
    this.name = name;
    this.entries = [...entries];
    return this.data;
  }
}
