import { API, quick } from './quick.js';

const MAX_RECEIPTS = 3;
const DEPARTMENTS = [
  { text: 'Sales', children: ['North', 'South'] },
  { text: 'Research', children: ['Hardware', 'Software', 'Design'] },
];

const $ = (selector) => document.querySelector(selector);
const form = $('form');

let date;
let department;
/** Each has the `file` to upload and the address of its `preview`. */
let receipts = [];

/** Makes an event handler that shows what went wrong. A user who backs out needs no message. */
const handler = (action) => (event) => {
  event.preventDefault();
  action().catch((error) => {
    if (error.kind !== 'cancelled') return quick.ui.alert(error.message);
  });
};

$('#date').onclick = handler(async () => {
  ({ date } = await quick.ui.pickDate({ datetime: date, max: new Date() }));
  $('#date span').textContent = date;
});

$('#department').onclick = handler(async () => {
  const { items } = await quick.ui.popPicker({ title: 'Department', data: DEPARTMENTS, layer: 2, value: department });
  department = items.map(({ value }) => value);
  $('#department span').textContent = items.map(({ text }) => text).join(' / ');
});

$('#scan').hidden = !quick.canIUse('util.scan');
$('#scan').onclick = handler(async () => {
  form.elements.invoice.value = (await quick.util.scan()).resultData;
});

$('#add').onclick = handler(async () => {
  const photoCount = MAX_RECEIPTS - receipts.length;
  const { resultData, previews } = await quick.util.selectImage({ photoCount, maxSide: 1280 });
  setReceipts([...receipts, ...resultData.map((file, index) => ({ file, preview: previews?.[index] ?? file }))]);
});

function setReceipts(list) {
  receipts = list;
  const previews = list.map(({ preview }) => preview);
  $('#add').disabled = list.length >= MAX_RECEIPTS;
  $('#receipts').textContent = '';
  list.forEach((receipt, index) => {
    const item = $('#receipt').content.cloneNode(true);
    item.querySelector('img').src = receipt.preview;
    item.querySelector('.view').onclick = handler(() => quick.util.previewImage(previews, index));
    item.querySelector('.remove').onclick = () => setReceipts(list.filter((other) => other !== receipt));
    $('#receipts').append(item);
  });
}

/** The server answers with the id of the receipt. */
async function upload({ file }) {
  const { status, body } = await quick.util.upload({ url: `${API}/receipts`, file, withCredentials: true });
  if (status !== 200) throw new Error(`A receipt was refused: ${status}`);
  return body;
}

form.onsubmit = handler(async () => {
  if (!date || !department) throw new Error('Choose a date and a department.');
  await quick.ui.showWaiting({ message: 'Sending…', padlock: false });
  try {
    const [amount, invoice] = [form.elements.amount.value, form.elements.invoice.value];
    const expense = { amount, date, department, invoice, receipts: await Promise.all(receipts.map(upload)) };
    const reply = await fetch(`${API}/expenses`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(expense),
      credentials: 'include',
    });
    if (!reply.ok) throw new Error(`The expense was refused: ${reply.status}`);
  } finally {
    await quick.ui.closeWaiting();
  }
  clearForm();
  await quick.ui.toast('Submitted');
});

/** So that a second tap on Submit does not send the expense again. */
function clearForm() {
  form.reset();
  date = undefined;
  department = undefined;
  for (const span of [$('#date span'), $('#department span')]) span.textContent = 'Choose';
  setReceipts([]);
}
