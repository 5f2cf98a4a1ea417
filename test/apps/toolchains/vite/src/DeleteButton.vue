<script setup>
import { ref } from 'vue';
import { quick } from './quick.js';

const isDeleted = ref(false);

function remove() {
  quick.ui.confirm('Delete this order?', ({ which }) => (isDeleted.value = which === 1));
}
</script>

<template>
  <p v-if="isDeleted">Deleted</p>
  <button v-else @click="remove">Delete</button>
</template>
